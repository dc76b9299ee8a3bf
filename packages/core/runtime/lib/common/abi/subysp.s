; Makes room for Y bytes on the stack. Preserves A, X and Y.

        .include "zeropage.inc"
        .export subysp

subysp: pha
        tya
        eor     #$FF
        sec
        adc     sp
        bcs     @low
        dec     sp+1
@low:   sta     sp
        pla
        rts
