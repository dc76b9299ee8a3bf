; Store A, AX or a long at offset Y from a popped pointer. Clobber ptr1, tmp1, and for a long Y.

        .include "zeropage.inc"
        .import popptr1
        .export staspidx, staxspidx, steaxspidx, __store_long

staspidx:
        pha
        sty     tmp1
        jsr     popptr1
        ldy     tmp1
        pla
        sta     (ptr1),y
        rts

staxspidx:
        jsr     staspidx
        jsr     store_x
        dey
        rts
store_x:
        pha
        iny
        txa
        sta     (ptr1),y
        pla
        rts

steaxspidx:
        jsr     staspidx
; The same store, through ptr1.
__store_long:
        sta     (ptr1),y
        jsr     store_x
        pha
        iny
        lda     sreg
        sta     (ptr1),y
        iny
        lda     sreg+1
        sta     (ptr1),y
        pla
        rts
