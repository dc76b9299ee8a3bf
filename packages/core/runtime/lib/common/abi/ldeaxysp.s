; Load a long from the stack into A, X and sreg. In: Y, the offset of the highest byte. Leave Y at the lowest.

        .include "zeropage.inc"
        .import ldaxysp
        .export ldeax0sp, ldeaxysp

ldeax0sp:
        ldy     #3
ldeaxysp:
        lda     (sp),y
        sta     sreg+1
        dey
        lda     (sp),y
        sta     sreg
        dey
        jmp     ldaxysp
