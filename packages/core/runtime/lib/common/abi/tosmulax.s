; AX = the popped word times AX. The a0 forms first clear X. Clobber Y, ptr1, ptr4.

        .include "zeropage.inc"
        .import popptr1
        .export tosmula0, tosumula0, tosmulax, tosumulax

tosmula0:
tosumula0:
        ldx     #0
tosmulax:
tosumulax:
        sta     ptr4
        stx     ptr4+1
        jsr     popptr1
; Each high byte times the other's low byte, of which only the low bytes count.
        lda     #0
        ldy     #8
@cross: asl     a
        asl     ptr4+1
        bcc     @other
        clc
        adc     ptr1
@other: asl     ptr1+1
        bcc     @both
        clc
        adc     ptr4
@both:  dey
        bne     @cross
        sta     ptr4+1
; The two low bytes' whole product.
        tya
        ldy     #8
        lsr     ptr4
@low:   bcc     @shift
        clc
        adc     ptr1
@shift: ror     a
        ror     ptr4
        dey
        bne     @low
        clc
        adc     ptr4+1
        tax
        lda     ptr4
        rts
