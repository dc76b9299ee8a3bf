; In:  ptr1 and ptr3, a byte each.
; Out: their product in tmp1-tmp2, its high byte also in A.
; Clobbers X.

        .importzp ptr1, ptr3, tmp1, tmp2
        .export hot65_multiply8

hot65_multiply8:
        lda ptr3
        lsr a
        sta tmp1                ; the multiplier leaves as the product's low byte comes in
        lda #0
        ldx #8
@bit:   bcc @shift
        clc
        adc ptr1
@shift: ror a
        ror tmp1
        dex
        bne @bit
        sta tmp2
        rts
