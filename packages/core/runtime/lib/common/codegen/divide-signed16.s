; In:  a signed dividend from ptr1 on and divisor from ptr3 on, 16 bits each.
; Out: the quotient, rounded toward zero, in the dividend's place; the remainder from tmp1 on.
; Clobbers A, X, Y, sreg and the divisor.

        .importzp ptr1, ptr3, tmp1, sreg
        .import hot65_divide16, hot65_negate16
        .export hot65_divide_signed16

hot65_divide_signed16:
        lda ptr1+1
        sta sreg                ; bit 7: the remainder's sign
        bpl :+
        ldx #ptr1
        jsr hot65_negate16
:       lda ptr3+1
        sta sreg+1
        bpl :+
        ldx #ptr3
        jsr hot65_negate16
:       jsr hot65_divide16
        lda sreg
        bpl :+
        ldx #tmp1
        jsr hot65_negate16
:       lda sreg
        eor sreg+1
        bpl :+
        ldx #ptr1
        jmp hot65_negate16
:       rts
