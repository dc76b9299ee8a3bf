; Pops A. Preserves X; leaves Y 0. incsp1 drops the byte and preserves A, X and Y.

        .include "zeropage.inc"
        .export popa, incsp1

popa:   ldy     #0
        lda     (sp),y
incsp1: inc     sp
        bne     @done
        inc     sp+1
@done:  rts
