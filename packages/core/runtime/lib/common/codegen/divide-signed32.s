; In:  a signed dividend from ptr1 on and divisor from ptr3 on, 32 bits each.
; Out: the quotient, rounded toward zero, in the dividend's place; the remainder from tmp1 on.
; Clobbers A, X, Y, sreg and the divisor.

        .importzp ptr1, ptr3, tmp1, sreg
        .import hot65_divide32, hot65_negate32
        .export hot65_divide_signed32

hot65_divide_signed32:
        lda ptr1+3
        sta sreg                ; bit 7: the remainder's sign
        bpl :+
        ldx #ptr1
        jsr hot65_negate32
:       lda ptr3+3
        sta sreg+1
        bpl :+
        ldx #ptr3
        jsr hot65_negate32
:       jsr hot65_divide32
        lda sreg
        bpl :+
        ldx #tmp1
        jsr hot65_negate32
:       lda sreg
        eor sreg+1
        bpl :+
        ldx #ptr1
        jmp hot65_negate32
:       rts
