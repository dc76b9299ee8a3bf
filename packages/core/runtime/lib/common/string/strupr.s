; char *strupr(char *text);  char *strlwr(char *text);

        .include "zeropage.inc"
        .import _tolower, _toupper
        .export _strupper, _strupr, _strlower, _strlwr

_strupper:
_strupr:
        ldy     #$80
        bne     convert
_strlower:
_strlwr:
        ldy     #0
convert:
        sty     tmp1
        sta     ptr1
        stx     ptr1+1
        stx     tmp2
        ldx     #0
        ldy     #0
@next:  lda     (ptr1),y
        beq     @done
        jsr     _tolower
        bit     tmp1
        bpl     @store
        jsr     _toupper
@store: sta     (ptr1),y
        iny
        bne     @next
        inc     ptr1+1
        bne     @next
@done:  lda     ptr1
        ldx     tmp2
        rts
