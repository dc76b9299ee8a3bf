; unsigned char getcpu(void);  Tells the 6502, the 2A03, the 65C02 and the 65816 apart.

        .export _getcpu

CPU_2A0X = 7
XBA = $EB                       ; does nothing on a 65C02
DECREMENT_A = $3A
INCREMENT_A = $1A

; Only CMOS chips set Z after a decimal sum, and the 2A03 has no decimal mode.
_getcpu:
        php
        sei
        sed
        lda     #$99
        clc
        adc     #1
        cld
        beq     @cmos
        tax
        beq     @done
        lda     #CPU_2A0X
        bne     @done
@cmos:  lda     #1
        .byte   XBA, DECREMENT_A, XBA, INCREMENT_A
@done:  plp
        ldx     #0
        rts
