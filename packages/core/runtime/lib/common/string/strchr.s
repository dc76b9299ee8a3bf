; char *strchr(const char *text, int wanted);

        .include "zeropage.inc"
        .import __pop_pair, __position
        .export _strchr

_strchr:
        jsr     __pop_pair
@next:  lda     (ptr1),y
        cmp     ptr2
        beq     @found
        tax
        beq     @done
        iny
        bne     @next
        inc     ptr1+1
        bne     @next
@done:  rts
@found: jmp     __position
