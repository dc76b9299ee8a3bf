; After a long division, puts the remainder's low word in sreg. Clobbers Y.

        .include "zeropage.inc"
        .export __with_remainder

__with_remainder:
        ldy     tmp1
        sty     sreg
        ldy     tmp2
        sty     sreg+1
        rts
