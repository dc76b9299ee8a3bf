; void _swap(void *a, void *b, size_t size);

        .include "zeropage.inc"
        .import __pop_counted
        .export __swap

__swap: jsr     __pop_counted
; X counts the odd bytes down, and then each 256.
        ldx     ptr3
        bne     @byte
@more:  lda     ptr3+1
        beq     @done
        dec     ptr3+1
@byte:  lda     (ptr2),y
        pha
        lda     (ptr1),y
        sta     (ptr2),y
        pla
        sta     (ptr1),y
        iny
        beq     @cross
@count: dex
        bne     @byte
        beq     @more
@cross: inc     ptr1+1
        inc     ptr2+1
        jmp     @count
@done:  rts
