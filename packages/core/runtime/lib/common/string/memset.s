; void *memset(void *to, int value, size_t count);  void bzero(void *to, size_t count);

        .include "zeropage.inc"
        .import popax, popptr1
        .export _bzero, __bzero, _memset

_bzero:
__bzero:
        sta     ptr3
        stx     ptr3+1
        lda     #0
        beq     fill

_memset:
        sta     ptr3
        stx     ptr3+1
        jsr     popax
fill:   tax
        jsr     popptr1
        lda     ptr1+1
        pha
        txa
        ldx     ptr3+1
        beq     @rest
@page:  sta     (ptr1),y
        iny
        sta     (ptr1),y
        iny
        bne     @page
        inc     ptr1+1
        dex
        bne     @page
@rest:  ldx     ptr3
        beq     @done
@byte:  sta     (ptr1),y
        iny
        dex
        bne     @byte
@done:  pla
        tax
        lda     ptr1
        rts
