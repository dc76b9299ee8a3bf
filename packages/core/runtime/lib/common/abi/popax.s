; Pops AX; leaves Y 0. incsp2 drops the word and preserves A, X and Y.

        .include "zeropage.inc"
        .export popax, incsp2

popax:  ldy     #1
        lda     (sp),y
        tax
        dey
        lda     (sp),y
incsp2: inc     sp
        beq     @first
        inc     sp
        beq     @carry
        rts
@first: inc     sp
@carry: inc     sp+1
        rts
