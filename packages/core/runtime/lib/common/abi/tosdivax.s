; AX = the popped word divided by AX, or the remainder, signed. The a0 forms first clear X.
; div_t div(int, int) returns the remainder in AX and the quotient in sreg.
; Clobber Y, sreg, ptr1, ptr4, tmp1, tmp2.

        .include "zeropage.inc"
        .import _abs, popax, udiv16, negax
        .export tosdiva0, tosdivax, tosmoda0, tosmodax, _div

tosdiva0:
        ldx     #0
tosdivax:
        jsr     _div
        lda     sreg
        ldx     sreg+1
        rts

tosmoda0:
        ldx     #0
tosmodax:
_div:   stx     tmp2
        jsr     _abs
        sta     ptr4
        stx     ptr4+1
        jsr     popax
        stx     tmp1
        jsr     _abs
        sta     ptr1
        stx     ptr1+1
        jsr     udiv16
        lda     sreg
        pha
        ldy     sreg+1
        lda     tmp1
        eor     tmp2
        asl     a
        lda     ptr1
        ldx     ptr1+1
        bcc     @quotient
        jsr     negax
@quotient:
        sta     sreg
        stx     sreg+1
        tya
        tax
        pla
        bit     tmp1
        bpl     @done
        jmp     negax
@done:  rts
