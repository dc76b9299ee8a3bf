; void _swap(void *a, void *b, size_t size);

        .include "zeropage.inc"
        .import __pop_counted
        .export __swap

__swap: jsr     __pop_counted
@next:  cpy     ptr3
        bne     @byte
        lda     ptr3+1
        beq     @done
@byte:  lda     (ptr1),y
        tax
        lda     (ptr2),y
        sta     (ptr1),y
        txa
        sta     (ptr2),y
        iny
        bne     @next
        inc     ptr1+1
        inc     ptr2+1
        dec     ptr3+1
        jmp     @next
@done:  rts
