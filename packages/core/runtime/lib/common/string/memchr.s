; void *memchr(const void *memory, int value, size_t count);

        .include "zeropage.inc"
        .import __pop_counted, __position
        .export _memchr

_memchr:
        jsr     __pop_counted
        ldx     ptr3+1
@next:  cpy     ptr3
        beq     @last
@byte:  lda     (ptr1),y
        cmp     ptr2
        beq     @found
        iny
        bne     @next
        inc     ptr1+1
        dex
        jmp     @next
@last:  txa
        bne     @byte
        rts
@found: jmp     __position
