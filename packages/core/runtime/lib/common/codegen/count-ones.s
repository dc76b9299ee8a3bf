; In: A, X and sreg. Out: AX, how many of their bits are set. Clobbers Y.

        .include "zeropage.inc"
        .export hot65_count_ones

hot65_count_ones:
        ldy     #0
        jsr     count
        txa
        jsr     count
        lda     sreg
        jsr     count
        lda     sreg+1
        jsr     count
        tya
        ldx     #0
        rts

one:    iny
count:  lsr     a
        bcs     one
        bne     count
        rts
