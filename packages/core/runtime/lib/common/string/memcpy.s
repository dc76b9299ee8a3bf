; void *memcpy(void *to, const void *from, size_t count);

        .include "zeropage.inc"
        .import __pop_counted
        .export _memcpy, __copy_up

_memcpy:
        jsr     __pop_counted
; Copies upwards. In: as __pop_counted leaves it. Out: AX, the destination.
__copy_up:
        lda     ptr1+1
        pha
        ldx     ptr3+1
        beq     @rest
@page:  lda     (ptr2),y
        sta     (ptr1),y
        iny
        lda     (ptr2),y
        sta     (ptr1),y
        iny
        bne     @page
        inc     ptr1+1
        inc     ptr2+1
        dex
        bne     @page
@rest:  ldx     ptr3
        beq     @done
@byte:  lda     (ptr2),y
        sta     (ptr1),y
        iny
        dex
        bne     @byte
@done:  pla
        tax
        lda     ptr1
        rts
