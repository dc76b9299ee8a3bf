; Load AX from the stack. In: Y, the offset of the high byte. Leave Y at the low byte.

        .include "zeropage.inc"
        .export ldax0sp, ldaxysp

ldax0sp:
        ldy     #1
ldaxysp:
        lda     (sp),y
        tax
        dey
        lda     (sp),y
        rts
