; In:  an unsigned dividend of 8, 16 or 32 bits from ptr1 on; a one-byte divisor in ptr3.
; Out: the quotient in the dividend's place; the remainder in tmp1 and in A.
; Clobbers X and Y.

        .importzp ptr1, ptr3, tmp1
        .export hot65_divide8_by_byte, hot65_divide16_by_byte, hot65_divide32_by_byte

hot65_divide32_by_byte:
        ldx #3
        bne divide
hot65_divide16_by_byte:
        ldx #1
        bne divide
hot65_divide8_by_byte:
        ldx #0

; Leading bytes that are zero, and the next if it is less than the divisor, give zero with no work.
divide: lda ptr1,x
        bne @first
        dex
        bpl divide
        bmi @done
@first: cmp ptr3
        bcs @whole
        ldy #0
        sty ptr1,x
        bcc @next
@whole: lda #0

@byte:  ldy ptr1,x
        sty tmp1
        ldy #8
        asl tmp1
@bit:   rol a
        bcs @ninth
        cmp ptr3
        bcc @keep
@ninth: sbc ptr3
        sec
@keep:  rol tmp1
        dey
        bne @bit
        ldy tmp1
        sty ptr1,x
@next:  dex
        bpl @byte
@done:  sta tmp1
        rts
