; Four joysticks: the two ports, and Protovision's adapter on the user port. Preserves the zero page.

        .include "machine.inc"
        .include "drivers/driver.inc"

LAST_KEY_COLUMN = $7F
SWITCHES = $1F
DIRECTIONS = $0F
FOURTH_FIRE = $20
PICKS_THIRD = $80               ; the adapter's only input

        driver_header DRIVER
        .byte   JOY_SIGNATURE
        .addr   0, succeed, succeed, count, read

        .code

succeed:
        lda     #0
        beq     widen
count:  lda     #4
        bne     widen

read:   eor     #1
        and     #3
        tax
        lda     #PICKS_THIRD
        cpx     #2
        bcs     @adapter
        php
        sei
        lda     #LAST_KEY_COLUMN
        sta     CIA1_PRA
        lda     CIA1_PRA,x
        plp
        jmp     levels
@adapter:
        sta     CIA2_DDRB
        beq     @fourth
        sta     CIA2_PRB
        lda     CIA2_PRB
        jmp     levels
@fourth:
        asl     a
        sta     CIA2_PRB
        lda     CIA2_PRB
        tax
        and     #FOURTH_FIRE
        cmp     #FOURTH_FIRE
        txa
        and     #DIRECTIONS
        bcc     levels
        ora     #SWITCHES - DIRECTIONS
levels: and     #SWITCHES
        eor     #SWITCHES
widen:  ldx     #0
        rts
