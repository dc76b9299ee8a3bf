; In:  ptr1 and ptr3, a signed word each.
; Out: their product in tmp1-tmp4.
; Clobbers A, X, Y, ptr1, ptr3 and the low bytes of ptr2 and ptr4.

        .importzp ptr1, ptr3, ptr4, tmp1
        .import hot65_multiply_words, hot65_negate16, hot65_negate32
        .export hot65_multiply_signed_words

hot65_multiply_signed_words:
        lda ptr1+1
        sta ptr4                ; bit 7 becomes the product's sign
        bpl :+
        ldx #ptr1
        jsr hot65_negate16
:       lda ptr3+1
        bpl :+
        eor ptr4
        sta ptr4
        ldx #ptr3
        jsr hot65_negate16
:       bit ptr4
        bmi :+
        jmp hot65_multiply_words
:       jsr hot65_multiply_words
        ldx #tmp1
        jmp hot65_negate32
