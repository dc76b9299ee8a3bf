; int strncmp(const char *a, const char *b, size_t count);

        .include "zeropage.inc"
        .import __pop_counted, __difference
        .export _strncmp

_strncmp:
        jsr     __pop_counted
@next:  cpy     ptr3
        bne     @byte
        lda     ptr3+1
        beq     @done
@byte:  lda     (ptr1),y
        cmp     (ptr2),y
        bne     @differ
        tax
        beq     @done
        iny
        bne     @next
        inc     ptr1+1
        inc     ptr2+1
        dec     ptr3+1
        jmp     @next
@done:  tax
        rts
@differ:
        jmp     __difference
