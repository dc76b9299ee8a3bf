; Load the long that AX points to. In: Y, the offset of its highest byte. Clobber Y, ptr1.

        .include "zeropage.inc"
        .export ldeaxi, ldeaxidx

ldeaxi: ldy     #3
ldeaxidx:
        sta     ptr1
        stx     ptr1+1
        lda     (ptr1),y
        sta     sreg+1
        dey
        lda     (ptr1),y
        sta     sreg
        dey
        lda     (ptr1),y
        tax
        dey
        lda     (ptr1),y
        rts
