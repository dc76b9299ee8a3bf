; Swaps AX with the word on top of the stack. Clobbers Y, ptr4.

        .include "zeropage.inc"
        .export swapstk

swapstk:
        sta     ptr4
        stx     ptr4+1
        ldy     #1
        lda     (sp),y
        tax
        lda     ptr4+1
        sta     (sp),y
        dey
        lda     (sp),y
        pha
        lda     ptr4
        sta     (sp),y
        pla
        rts
