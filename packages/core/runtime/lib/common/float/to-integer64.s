; In: a float in the first operand. Out: its whole part there, right for both signs of long long. What fits neither
; gives $8000000000000000. See codegen/long-long.inc. Clobbers ptr1, tmp1 and tmp2.

        .include "../codegen/long-long.inc"
        .import hot65_negate64, hot65_shift_right64
        .export hot65_float_to_integer64

BIAS = 127

hot65_float_to_integer64:
        sta     ptr1
        stx     ptr1+1
        ldy     #2
        lda     (ptr1),y
        asl     a
        iny
        lda     (ptr1),y
        pha                     ; the sign
        rol     a
        sta     tmp1
        ldy     #0
@raise: lda     (ptr1),y        ; the mantissa goes to the top
        pha
        iny
        cpy     #3
        bne     @raise
        ldy     #7
        pla
        ora     #$80
        sta     (ptr1),y
        dey
        pla
        sta     (ptr1),y
        dey
        pla
        sta     (ptr1),y
        dey
        jsr     clear
        lda     #BIAS + 63
        sec
        sbc     tmp1
        bcc     @large
        cmp     #64
        bcs     @small
        ldy     #SECOND
        sta     (ptr1),y
        lda     ptr1
        ldx     ptr1+1
        jsr     hot65_shift_right64
        ldy     #FIRST
        pla
        jmp     hot65_negate64
@large: lda     #$80
        bne     @top
@small: lda     #0
@top:   ldy     #7
        sta     (ptr1),y
        pla
        dey
; Clears the bytes from Y down.
clear:  lda     #0
@byte:  sta     (ptr1),y
        dey
        bpl     @byte
        rts
