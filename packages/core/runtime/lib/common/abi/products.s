; Products for assembly: A or AX times ptr1, in AX or in A, X and sreg. The low word is left in ptr1 too. The forms that
; end in m take ptr3 for A or AX. Clobber Y and ptr3, and imul16x16r32 also tmp1.

        .include "zeropage.inc"
        .include "keep.inc"
        .import hot65_multiply_words, hot65_multiply_signed_words, __long_in_tmp1
        .export umul8x8r16, umul8x16r16, umul8x16r24, umul16x16r16, umul16x16r32, imul8x8r16, imul16x16r32
        .export umul8x8r16m, umul8x16r16m, umul8x16r24m, umul16x16r16m, umul16x16r32m, imul8x8r16m

umul8x8r16:
        sta     ptr3
umul8x8r16m:
        lda     ptr3
        ldx     #0
        stx     ptr1+1
to_word:
        call_keeping umul16x16r32, sreg, sreg+1, ptr3+1
        rts

imul8x8r16:
        sta     ptr3
imul8x8r16m:
        lda     ptr1
        jsr     sign_of
        stx     ptr1+1
        lda     ptr3
        jsr     sign_of
        jmp     to_word

sign_of:
        ldx     #0
        cmp     #$80
        bcc     @done
        dex
@done:  rts

; Here the byte is the one in ptr1.
umul8x16r16:
umul8x16r24:
        sta     ptr3
        stx     ptr3+1
umul8x16r16m:
umul8x16r24m:
        lda     #0
        sta     ptr1+1
umul16x16r16m:
umul16x16r32m:
        lda     ptr3
        ldx     ptr3+1
umul16x16r16:
umul16x16r32:
        sta     ptr3
        stx     ptr3+1
        call_keeping unsigned, ptr2, ptr3, ptr3+1, tmp1, tmp2, tmp3, tmp4
        rts

imul16x16r32:
        sta     ptr3
        stx     ptr3+1
        call_keeping signed, ptr2, ptr4, tmp2, tmp3, tmp4
        rts

signed: jsr     hot65_multiply_signed_words
        jmp     result
unsigned:
        jsr     hot65_multiply_words
result: jsr     __long_in_tmp1
        sta     ptr1
        stx     ptr1+1
        rts
