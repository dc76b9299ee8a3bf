; void *memmove(void *to, const void *from, size_t count);

        .include "zeropage.inc"
        .import __pop_counted, __copy_up
        .export _memmove

_memmove:
        jsr     __pop_counted
        cmp     ptr2
        lda     ptr1+1
        sbc     ptr2+1
        bcs     @down
        jmp     __copy_up

@down:  lda     ptr1+1
        clc
        adc     ptr3+1
        sta     ptr1+1
        lda     ptr2+1
        clc
        adc     ptr3+1
        sta     ptr2+1
        ldx     ptr3+1
        ldy     ptr3
        beq     @page
@byte:  dey
        lda     (ptr2),y
        sta     (ptr1),y
        tya
        bne     @byte
@page:  txa
        beq     @done
        dex
        dec     ptr1+1
        dec     ptr2+1
        jmp     @byte
@done:  lda     ptr1
        ldx     ptr1+1
        rts
