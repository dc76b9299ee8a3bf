; int strcmp(const char *a, const char *b);  strcoll is the same, as there is one locale.

        .include "zeropage.inc"
        .import __pop_pair, __difference
        .export _strcoll, _strcmp

_strcoll:
_strcmp:
        jsr     __pop_pair
@next:  lda     (ptr1),y
        cmp     (ptr2),y
        bne     @differ
        tax
        beq     @done
        iny
        bne     @next
        inc     ptr1+1
        inc     ptr2+1
        bne     @next
@done:  rts
@differ:
        jmp     __difference
