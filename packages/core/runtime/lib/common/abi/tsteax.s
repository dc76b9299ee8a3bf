; Set Z if the long in A, X and sreg is zero. Clobber Y.

        .include "zeropage.inc"
        .export tsteax, utsteax

tsteax:
utsteax:
        tay
        bne     @done
        cpx     #0
        bne     @done
        ldy     sreg
        bne     @done
        ldy     sreg+1
@done:  rts
