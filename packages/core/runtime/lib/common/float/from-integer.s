; In:  a long or an unsigned long in A, X and sreg.
; Out: the nearest float. See float.inc.

        .include "float.inc"
        .import negeax, popax
        .export hot65_float_from_signed, hot65_float_from_unsigned, ___float_scale

hot65_float_from_signed:
        ldy     sreg+1
        bpl     hot65_float_from_unsigned
        jsr     negeax
        ldy     #$80
        bne     :+
hot65_float_from_unsigned:
        ldy     #0
:       jsr     take
        lda     #BIAS + 31
        ldx     #0
finish: sta     left_exponent
        stx     exponent_high
        jmp     hot65_float_normalise

; float __float_scale(int exponent, unsigned long mantissa): mantissa * 2^exponent, rounded once.
___float_scale:
        ldy     #0
        jsr     take
        jsr     popax
        clc
        adc     #BIAS + 31
        bcc     finish
        inx
        bcs     finish

take:   sty     left_sign
        sta     left_guard
        stx     left
        lda     sreg
        sta     left+1
        lda     sreg+1
        sta     left+2
        rts
