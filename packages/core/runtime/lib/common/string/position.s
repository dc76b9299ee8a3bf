; Out: AX = ptr1 + Y.

        .include "zeropage.inc"
        .export __position

__position:
        ldx     ptr1+1
        tya
        clc
        adc     ptr1
        bcc     @done
        inx
@done:  rts
