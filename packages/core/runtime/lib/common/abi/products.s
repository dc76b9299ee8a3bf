; Products for assembly: A or AX times ptr1, in AX or in A, X and sreg. Clobber Y, ptr1-ptr4, tmp1-tmp4.

        .include "zeropage.inc"
        .import hot65_multiply_words, hot65_multiply_signed_words, __long_in_tmp1
        .export umul8x8r16, umul8x16r16, umul8x16r24, umul16x16r16, umul16x16r32, imul16x16r32

umul8x8r16:
        ldx     #0
        stx     ptr1+1
umul8x16r16:
umul8x16r24:
        ldx     #0
umul16x16r16:
umul16x16r32:
        sta     ptr3
        stx     ptr3+1
        jsr     hot65_multiply_words
        jmp     __long_in_tmp1

imul16x16r32:
        sta     ptr3
        stx     ptr3+1
        jsr     hot65_multiply_signed_words
        jmp     __long_in_tmp1
