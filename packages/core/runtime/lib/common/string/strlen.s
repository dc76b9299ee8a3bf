; size_t strlen(const char *text);  Clobbers only Y and ptr1.

        .include "zeropage.inc"
        .export _strlen

_strlen:
        sta     ptr1
        stx     ptr1+1
        ldx     #0
        ldy     #0
@next:  lda     (ptr1),y
        beq     @done
        iny
        bne     @next
        inc     ptr1+1
        inx
        bne     @next
@done:  tya
        rts
