; Pops sreg. Preserves A and X; leaves Y 0.

        .include "zeropage.inc"
        .import incsp2
        .export popsreg

popsreg:
        pha
        ldy     #1
        lda     (sp),y
        sta     sreg+1
        dey
        lda     (sp),y
        sta     sreg
        pla
        jmp     incsp2
