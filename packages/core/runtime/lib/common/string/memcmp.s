; int memcmp(const void *a, const void *b, size_t count);

        .include "zeropage.inc"
        .import __pop_counted, __difference
        .export _memcmp

_memcmp:
        jsr     __pop_counted
        ldx     ptr3+1
@next:  cpy     ptr3
        beq     @last
@byte:  lda     (ptr1),y
        cmp     (ptr2),y
        bne     @differ
        iny
        bne     @next
        inc     ptr1+1
        inc     ptr2+1
        dex
        jmp     @next
@last:  txa
        bne     @byte
        rts
@differ:
        jmp     __difference
