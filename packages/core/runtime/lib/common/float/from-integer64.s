; Out: the float nearest to the first operand, in its place. See codegen/long-long.inc, and float.inc for the clobbers.

        .include "../codegen/long-long.inc"
        .import hot65_negate64, hot65_float_from_unsigned
        .export hot65_float_from_signed64, hot65_float_from_unsigned64

hot65_float_from_signed64:
        sta     ptr1
        stx     ptr1+1
        ldy     #7
        lda     (ptr1),y
        and     #$80
        pha
        ldy     #FIRST
        tax
        jsr     hot65_negate64
        jmp     convert
hot65_float_from_unsigned64:
        sta     ptr1
        stx     ptr1+1
        lda     #0
        pha

; Converts the 32 highest bits that count. The lowest of them stands for all below, so that a near miss is no tie.
convert:
        ldx     #32             ; the power of two by which they are too small
        ldy     #4
        lda     #0
@high:  ora     (ptr1),y
        iny
        cpy     #8
        bne     @high
        tay
        bne     @normalise
        ldx     #0
        ldy     #3
        bne     @take
@shift: dex
        ldy     #0
        lda     #8
        sta     tmp2
        clc
@roll:  lda     (ptr1),y
        rol     a
        sta     (ptr1),y
        iny
        dec     tmp2
        bne     @roll
@normalise:
        ldy     #7
        lda     (ptr1),y
        bpl     @shift
        ldy     #3
        lda     #0
@low:   ora     (ptr1),y
        dey
        bpl     @low
        tay
        beq     @exact
        ldy     #4
        lda     (ptr1),y
        ora     #1
        sta     (ptr1),y
@exact: ldy     #7
@take:  txa
        pha
        lda     ptr1
        pha
        lda     ptr1+1
        pha
        lda     (ptr1),y
        sta     sreg+1
        dey
        lda     (ptr1),y
        sta     sreg
        dey
        lda     (ptr1),y
        tax
        dey
        lda     (ptr1),y
        jsr     hot65_float_from_unsigned
        tay
        pla
        sta     ptr1+1
        pla
        sta     ptr1
        tya
        ldy     #0
        sta     (ptr1),y
        iny
        txa
        sta     (ptr1),y
        pla                     ; the exponent's lowest bit is the top one of the third byte
        lsr     a
        tax
        lda     #0
        ror     a
        adc     sreg
        iny
        sta     (ptr1),y
        txa
        adc     sreg+1
        sta     sreg+1
        pla
        ora     sreg+1
        iny
        sta     (ptr1),y
        rts
