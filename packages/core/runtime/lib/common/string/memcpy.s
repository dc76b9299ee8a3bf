; void *memcpy(void *to, const void *from, size_t count);

        .include "zeropage.inc"
        .import __pop_counted
        .export _memcpy, __copy_up

_memcpy:
        jsr     __pop_counted
; Copies upwards: the bytes that do not fill a page, and then whole pages. In: as __pop_counted leaves it. Out: AX, the
; destination.
__copy_up:
        ldx     ptr3
        beq     @odd_done
@odd:   lda     (ptr2),y
        sta     (ptr1),y
        iny
        dex
        bne     @odd
@odd_done:
        ldx     ptr3+1
        bne     pages
result: lda     ptr1
        ldx     ptr1+1
        rts

; X pages are left, after Y bytes. ptr3 takes over as the destination, so that ptr1 stays the result.
pages:  tya
        clc
        adc     ptr1
        sta     ptr3
        lda     ptr1+1
        adc     #0
        sta     ptr3+1
        tya
        clc
        adc     ptr2
        sta     ptr2
        ldy     #0
        bcc     @four
@carry: inc     ptr2+1
@four:  .repeat 4
        lda     (ptr2),y
        sta     (ptr3),y
        iny
        .endrepeat
        bne     @four
        inc     ptr3+1
        dex
        bne     @carry
        beq     result
