; AX = the popped word and, or, or exclusive or AX. The a0 forms first clear X. Clobber Y.

        .include "zeropage.inc"
        .import incsp2
        .export tosanda0, tosandax, tosora0, tosorax, tosxora0, tosxorax

        .macro  combine operation
        ldy     #0
        operation (sp),y
        pha
        iny
        txa
        operation (sp),y
        tax
        pla
        jmp     incsp2
        .endmacro

tosanda0:
        ldx     #0
tosandax:
        combine and
tosora0:
        ldx     #0
tosorax:
        combine ora
tosxora0:
        ldx     #0
tosxorax:
        combine eor
