; Multiplication. See float.inc.

        .include "float.inc"
        .include "operands.inc"
        .export hot65_float_multiply

; The high half of the product is in these and A. The low half takes the multiplier's place, bit by bit.
product = sreg
kept = right_guard

unusual:
        jsr     hot65_float_classify
        stx     kept
        ora     kept
        beq     @subnormal
        cmp     #INFINITE
        beq     @infinity
        bcs     @nan            ; which is also zero times infinity
        jmp     hot65_float_zero
@infinity:
        jmp     hot65_float_infinity
@nan:   jmp     hot65_float_nan
@subnormal:
        ldx     #0
        jsr     hot65_float_align
        sta     kept
        ldx     #right - left
        jsr     hot65_float_align
        adc     kept
        lower_exponent
        jmp     multiply

hot65_float_multiply:
        unpack_factors unusual
multiply:
        lda     right_exponent
        raise_exponent
        lda     #BIAS - 1
        lower_exponent
        lda     #0
        sta     product
        sta     product+1
        tax
@byte:  ldy     left,x
        bne     @bits
        ldy     product
        sty     left,x
        ldy     product+1
        sty     product
        sta     product+1
        lda     #0
        beq     @next
@bits:  ldy     #8
        lsr     left,x
@bit:   bcc     @shift
        sta     kept
        clc
        .repeat 2, index
        lda     product+index
        adc     right+index
        sta     product+index
        .endrepeat
        lda     kept
        adc     right+2
@shift: ror
        ror     product+1
        ror     product
        ror     left,x
        dey
        bne     @bit
@next:  inx
        cpx     #3
        bne     @byte
        tax
        lda     left
        ora     left+1
        beq     :+
        lda     #1
:       ora     left+2
        sta     left_guard
        stx     left+2
        lda     product+1
        sta     left+1
        lda     product
        sta     left
        jmp     hot65_float_normalise
