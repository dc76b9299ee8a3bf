; Drops Y bytes from the stack. Preserves A, X and Y. addysp1 first adds 1 to Y.

        .include "zeropage.inc"
        .export addysp1, addysp

addysp1:
        iny
addysp: pha
        tya
        clc
        adc     sp
        sta     sp
        bcc     @done
        inc     sp+1
@done:  pla
        rts
