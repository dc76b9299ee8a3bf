; In:  ptr1-ptr2 and ptr3-ptr4, 32 bits each.
; Out: the low 32 bits of their product in tmp1-tmp4.
; Clobbers A and ptr1 to ptr4.

        .importzp ptr1, ptr3, tmp1
        .export hot65_multiply32

hot65_multiply32:
        lda #0
        .repeat 4, index
        sta tmp1+index
        .endrepeat
@bit:   lsr ptr3+3
        ror ptr3+2
        ror ptr3+1
        ror ptr3
        bcc @next
        clc
        .repeat 4, index
        lda tmp1+index
        adc ptr1+index
        sta tmp1+index
        .endrepeat
@next:  asl ptr1
        rol ptr1+1
        rol ptr1+2
        rol ptr1+3
        lda ptr3
        bne @bit
        ora ptr3+1
        ora ptr3+2
        ora ptr3+3
        bne @bit
        rts
