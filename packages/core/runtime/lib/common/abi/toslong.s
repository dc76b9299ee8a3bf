; Change the type of what is on top of the stack: long to int, or int or unsigned to long. Clobber Y.

        .include "zeropage.inc"
        .import incsp2, decsp2
        .export tosint, toslong, tosulong

tosint: pha
        ldy     #0
        lda     (sp),y
        ldy     #2
        sta     (sp),y
        dey
        lda     (sp),y
        ldy     #3
        sta     (sp),y
        pla
        jmp     incsp2

toslong:
        pha
        jsr     lower
        bpl     zeros
        lda     #$FF
        bne     fill
tosulong:
        pha
        jsr     lower
zeros:  lda     #0
fill:   iny
        sta     (sp),y
        iny
        sta     (sp),y
        pla
        rts

; Moves the word down two bytes. Out: Y is 1, and N its sign.
lower:  jsr     decsp2
        ldy     #2
        lda     (sp),y
        ldy     #0
        sta     (sp),y
        ldy     #3
        lda     (sp),y
        ldy     #1
        sta     (sp),y
        ora     #0
        rts
