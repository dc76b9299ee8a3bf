; As divide64.s. The quotient is rounded towards zero, and the remainder has the dividend's sign.

        .include "long-long.inc"
        .import hot65_divide64, hot65_negate64
        .export hot65_divide_signed64

hot65_divide_signed64:
        sta     ptr1
        stx     ptr1+1
        ldy     #FIRST+7
        lda     (ptr1),y
        pha                     ; the remainder's sign
        ldy     #SECOND+7
        eor     (ptr1),y
        pha                     ; the quotient's
        lda     (ptr1),y
        ldy     #SECOND
        tax
        jsr     hot65_negate64
        ldy     #FIRST+7
        lda     (ptr1),y
        ldy     #FIRST
        tax
        jsr     hot65_negate64
        lda     ptr1
        ldx     ptr1+1
        jsr     hot65_divide64
        ldy     #FIRST
        pla
        jsr     hot65_negate64
        ldy     #SECOND
        pla
        jmp     hot65_negate64
