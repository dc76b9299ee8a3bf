; AX = AX minus the popped word. The a0 form first clears X. Clobber Y.

        .include "zeropage.inc"
        .import incsp2
        .export tosrsuba0, tosrsubax

tosrsuba0:
        ldx     #0
tosrsubax:
        ldy     #0
        sec
        sbc     (sp),y
        pha
        iny
        txa
        sbc     (sp),y
        tax
        pla
        jmp     incsp2
