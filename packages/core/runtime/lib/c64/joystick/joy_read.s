; unsigned char joy_read(unsigned char joystick);  Preserves the zero page.

        .include "c64.inc"
        .export _joy_read

LAST_KEY_COLUMN = $7F
SWITCHES = $1F

; The keyboard shares the ports. It is left as the KERNAL leaves it, with one column driven.
_joy_read:
        eor     #1
        and     #1
        tax
        php
        sei
        lda     #LAST_KEY_COLUMN
        sta     CIA1_PRA
        lda     CIA1_PRA,x
        plp
        and     #SWITCHES
        eor     #SWITCHES
        ldx     #0
        rts
