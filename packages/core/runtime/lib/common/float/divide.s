; Division. See float.inc.

        .include "float.inc"
        .include "operands.inc"
        .export hot65_float_divide

quotient = ptr4+1               ; the byte that is being made, over a bit that marks its end
finished = regsave+1            ; three bytes, the lowest first

unusual:
        jsr     hot65_float_classify
        sta     right_guard
        txa
        ora     right_guard
        beq     @subnormal
        cmp     #NAN
        bcs     @nan
        cpx     right_guard
        beq     @nan
        cpx     #ZERO
        beq     @zero
        lda     right_guard
        cmp     #INFINITE
        beq     @zero
        jmp     hot65_float_infinity
@zero:  jmp     hot65_float_zero
@nan:   jmp     hot65_float_nan
@subnormal:
        jsr     hot65_float_align
        lower_exponent
        ldx     #right - left
        jsr     hot65_float_align
        raise_exponent
        jmp     divide

hot65_float_divide:
        unpack_factors unusual
divide: lda     #BIAS
        raise_exponent
        lda     right_exponent
        lower_exponent
        ldx     #2
        lda     #1
        sta     quotient
        bne     @compare
@shift: asl     left
        rol     left+1
        rol     left+2
        bcs     @subtract
@compare:
        lda     left+2
        cmp     right+2
        bne     @decided
        lda     left+1
        cmp     right+1
        bne     @decided
        lda     left
        cmp     right
@decided:
        bcc     @record
@subtract:
        .repeat 3, index
        lda     left+index
        sbc     right+index
        sta     left+index
        .endrepeat
        sec
@record:
        rol     quotient
        bcc     @shift
        lda     quotient
        cpx     #0
        bmi     @guard
        sta     finished,x
        lda     #1
        dex
        bpl     :+
        lda     #$40            ; two more bits are enough to round by
:       sta     quotient
        jmp     @shift
@guard: lsr
        ror
        ror
        tax
        lda     left
        ora     left+1
        ora     left+2
        beq     :+
        inx
:       stx     left_guard
        .repeat 3, index
        lda     finished+index
        sta     left+index
        .endrepeat
        jmp     hot65_float_normalise
