; In:  ptr1 and ptr3, an unsigned word each.
; Out: their product in tmp1-tmp4.
; Clobbers A, X, Y, ptr1, ptr3 and the low byte of ptr2.

        .importzp ptr1, ptr2, ptr3, tmp1, tmp2, tmp3, tmp4
        .export hot65_multiply_words

hot65_multiply_words:
        lda ptr3
        lsr a
        sta tmp1
        lda #0                  ; A is the third byte while the multiplier's low byte is worked off
        sta tmp2
        sta tmp4
        sta ptr2
        ldx #8
@bit:   bcc @shift
        tay
        lda tmp2
        clc
        adc ptr1
        sta tmp2
        tya
        adc ptr1+1
@shift: ror a
        ror tmp2
        ror tmp1
        dex
        bne @bit
        sta tmp3
        jmp @test

; The high byte is often small, so here the multiplicand moves up and the loop ends with the last set bit.
@add:   clc
        lda tmp2
        adc ptr1
        sta tmp2
        lda tmp3
        adc ptr1+1
        sta tmp3
        lda tmp4
        adc ptr2
        sta tmp4
@next:  asl ptr1
        rol ptr1+1
        rol ptr2
@test:  lsr ptr3+1
        bcs @add
        bne @next
        rts
