; AX = the popped word plus AX, or minus AX. The a0 forms first clear X. Clobber Y.

        .include "zeropage.inc"
        .import negax, incsp2
        .export tossuba0, tossubax, tosadda0, tosaddax

tossuba0:
        ldx     #0
tossubax:
        jsr     negax
        jmp     tosaddax

tosadda0:
        ldx     #0
tosaddax:
        ldy     #0
        clc
        adc     (sp),y
        pha
        iny
        txa
        adc     (sp),y
        tax
        pla
        jmp     incsp2
