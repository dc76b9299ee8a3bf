; Push the word or the signed byte that AX points to, or the word that ptr1 does. In: Y, the offset of its last byte.
; Clobber A, X, Y, ptr1.

        .include "zeropage.inc"
        .import ldaxidx, ldaidx, pushax
        .export pushptr1idx, pushw, pushwidx, pushb, pushbidx

pushptr1idx:
        lda     ptr1
        ldx     ptr1+1
        jmp     pushwidx
pushw:  ldy     #1
pushwidx:
        jsr     ldaxidx
        jmp     pushax

pushb:  ldy     #0
pushbidx:
        jsr     ldaidx
        jmp     pushax
