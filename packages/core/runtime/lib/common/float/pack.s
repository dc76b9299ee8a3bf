; The end of every operation.
; In:  the left operand's sign; for hot65_float_normalise also its mantissa, guard byte and 16-bit exponent.
; Out: the nearest float.

        .include "float.inc"

hot65_float_normalise:
        lda     left+2
        bmi     normal
        bne     @bit
        ora     left+1
        ora     left
        ora     left_guard
        beq     hot65_float_zero
        lda     left_exponent
        sec
        sbc     #8
        sta     left_exponent
        bcs     :+
        dec     exponent_high
:       lda     left+1
        sta     left+2
        lda     left
        sta     left+1
        lda     left_guard
        sta     left
        lda     #0
        sta     left_guard
        beq     hot65_float_normalise
@bit:   ldx     left_exponent
        bne     :+
        dec     exponent_high
:       dec     left_exponent
        asl     left_guard
        rol     left
        rol     left+1
        rol
        bpl     @bit
        sta     left+2

normal: ldy     left_exponent
        lda     exponent_high
        bmi     tiny
        bne     hot65_float_infinity
        cpy     #SPECIAL
        beq     hot65_float_infinity
        tya
        beq     subnormal
pack:   asl     left+2
        asl     left_sign
        tya
        ror
        sta     sreg+1
        lda     left+2
        ror
        sta     sreg
        ldx     left+1
        lda     left
        lsr                     ; an odd mantissa rounds up from a tie
        lda     left_guard
        adc     #$7F
        lda     left
        adc     #0
        bcc     @done
        inx                     ; a carry out of the mantissa rightly goes into the exponent
        bne     @done
        inc     sreg
        bne     @done
        inc     sreg+1
@done:  rts

hot65_float_zero:
        lda     #0
        sta     sreg
signed: asl
        asl     left_sign
        ror
        sta     sreg+1
        lda     #0
        tax
        rts

hot65_float_nan:
        lsr     left_sign
        lda     #$C0
        bne     special
hot65_float_infinity:
        lda     #$80
special:
        sta     sreg
        lda     #$7F
        bne     signed

tiny:   cmp     #$FF
        bne     hot65_float_zero
        cpy     #<-25
        bcc     hot65_float_zero
subnormal:
        dey
@shift: lsr     left+2
        ror     left+1
        ror     left
        lda     left_guard
        ror
        bcc     :+
        ora     #1
:       sta     left_guard
        iny
        bne     @shift
        beq     pack
