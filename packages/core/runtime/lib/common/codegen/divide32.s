; In:  an unsigned dividend in ptr1-ptr2 and divisor in ptr3-ptr4, 32 bits each.
; Out: the quotient in ptr1-ptr2; the remainder in tmp1-tmp4.
; Clobbers A, X and Y.

        .importzp ptr1, ptr3, tmp1
        .import hot65_divide32_by_byte
        .export hot65_divide32

hot65_divide32:
        lda #0
        sta tmp1+1
        sta tmp1+2
        sta tmp1+3
        lda ptr3+1
        ora ptr3+2
        ora ptr3+3
        bne @wide
        jmp hot65_divide32_by_byte

; The divisor is at least 256, so the dividend's top byte can start out in the remainder.
@wide:  lda ptr1+3
        sta tmp1
        lda #0
        sta ptr1+3
        ldx #24
@bit:   asl ptr1
        rol ptr1+1
        rol ptr1+2
        .repeat 4, index
        rol tmp1+index
        .endrepeat
        sec
        .repeat 4, index
        lda tmp1+index
        sbc ptr3+index
        .endrepeat
        bcc @next
        .repeat 4, index
        lda tmp1+index
        sbc ptr3+index
        sta tmp1+index
        .endrepeat
        inc ptr1
@next:  dex
        bne @bit
        rts
