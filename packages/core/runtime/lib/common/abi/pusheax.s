; Push the long in A, X and sreg; push0ax first clears sreg. Preserve A and X; leave Y 0.

        .include "zeropage.inc"
        .import subysp
        .export push0ax, pusheax, steax0sp, steaxysp

push0ax:
        ldy     #0
        sty     sreg
        sty     sreg+1
pusheax:
        ldy     #4
        jsr     subysp
; The same store, without making room. In: Y, the offset from sp.
steax0sp:
        ldy     #0
steaxysp:
        pha
        sta     (sp),y
        iny
        txa
        sta     (sp),y
        iny
        lda     sreg
        sta     (sp),y
        iny
        lda     sreg+1
        sta     (sp),y
        ldy     #0
        pla
        rts
