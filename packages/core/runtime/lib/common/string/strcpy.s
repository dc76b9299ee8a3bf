; char *strcpy(char *to, const char *from);

        .include "zeropage.inc"
        .import __pop_pair
        .export _strcpy, __copy_string

_strcpy:
        jsr     __pop_pair
        ldx     ptr1+1
; In: ptr1, ptr2, Y = 0; AX, the result to return.
__copy_string:
        pha
@next:  lda     (ptr2),y
        sta     (ptr1),y
        beq     @done
        iny
        bne     @next
        inc     ptr1+1
        inc     ptr2+1
        bne     @next
@done:  pla
        rts
