; Store AX on the stack. In: Y, the offset of the low byte. Preserve A and X.

        .include "zeropage.inc"
        .export stax0sp, staxysp

stax0sp:
        ldy     #0
staxysp:
        sta     (sp),y
        iny
        pha
        txa
        sta     (sp),y
        pla
        rts
