; size_t strlen(const char *text);  Clobbers only Y and ptr1.

        .include "zeropage.inc"
        .export _strlen

_strlen:
        sta     ptr1
        stx     ptr1+1
        ldy     #0
; The pointer's high byte moves on, and how far it has come is the length's.
@next:  lda     (ptr1),y
        beq     @end
        iny
        bne     @next
        inc     ptr1+1
        bne     @next
@end:   txa
        eor     #$FF
        sec
        adc     ptr1+1
        tax
        tya
        rts
