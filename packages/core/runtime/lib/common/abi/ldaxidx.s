; Load the word that AX points to. In: Y, the offset of its high byte. Clobber Y, ptr1.

        .include "zeropage.inc"
        .export ldaxi, ldaxidx

ldaxi:  ldy     #1
ldaxidx:
        sta     ptr1
        stx     ptr1+1
        lda     (ptr1),y
        tax
        dey
        lda     (ptr1),y
        rts
