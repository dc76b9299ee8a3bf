; Load ptr1 with the word on the stack whose high byte is at Y, or with the top one. Clobber A, Y.

        .include "zeropage.inc"
        .export ldptr10sp, ldptr1ysp

ldptr10sp:
        ldy     #1
ldptr1ysp:
        lda     (sp),y
        sta     ptr1+1
        dey
        lda     (sp),y
        sta     ptr1
        rts
