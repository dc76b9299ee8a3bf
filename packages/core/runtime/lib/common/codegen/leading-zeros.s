; In: A, X and sreg. Out: AX, how many of their highest bits are clear: 32 for 0. Clobbers Y and tmp1.

        .include "zeropage.inc"
        .export hot65_leading_zeros

hot65_leading_zeros:
        sta     tmp1
        ldy     #8
        lda     sreg+1
        bne     @bit
        ldy     #16
        lda     sreg
        bne     @bit
        ldy     #24
        txa
        bne     @bit
        ldy     #32
        lda     tmp1
        beq     @done
@bit:   dey
        lsr     a
        bne     @bit
@done:  tya
        ldx     #0
        rts
