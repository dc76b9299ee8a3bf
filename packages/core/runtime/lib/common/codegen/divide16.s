; In:  an unsigned dividend in ptr1 and divisor in ptr3, a word each.
; Out: the quotient in ptr1; the remainder in tmp1-tmp2.
; Clobbers A, X and Y.

        .importzp ptr1, ptr3, tmp1, tmp2
        .import hot65_divide16_by_byte
        .export hot65_divide16

hot65_divide16:
        lda #0
        sta tmp2
        ldx ptr3+1
        bne @wide
        jmp hot65_divide16_by_byte

; The divisor is at least 256, so the quotient has eight bits.
@wide:  ldx ptr1+1
        stx tmp1
        sta ptr1+1
        ldx #8
        asl ptr1
@bit:   rol tmp1
        rol tmp2
        lda tmp1
        sec
        sbc ptr3
        tay
        lda tmp2
        sbc ptr3+1
        bcc @keep
        sty tmp1
        sta tmp2
@keep:  rol ptr1
        dex
        bne @bit
        rts
