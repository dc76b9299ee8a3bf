; Pops ptr1. Preserves X; leaves the low byte in A and Y 0.

        .include "zeropage.inc"
        .import incsp2
        .export popptr1

popptr1:
        ldy     #1
        lda     (sp),y
        sta     ptr1+1
        dey
        lda     (sp),y
        sta     ptr1
        jmp     incsp2
