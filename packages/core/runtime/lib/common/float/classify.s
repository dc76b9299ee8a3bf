; What multiplication and division share. Both take unpacked operands.

        .include "float.inc"

; Out: in X for the left operand and in A for the right one: ZERO, INFINITE, NAN or 0.
hot65_float_classify:
        ldx     #right - left
        ldy     right_exponent
        jsr     @one
        pha
        ldx     #0
        ldy     left_exponent
        jsr     @one
        tax
        pla
        rts
@one:   lda     left+2,x
        cpy     #SPECIAL
        bne     :+
        and     #$7F
:       ora     left+1,x
        ora     left,x
        bne     @other
        lda     #ZERO
        bcc     :+
        lda     #INFINITE
:       rts
@other: lda     #0
        bcc     :+
        lda     #NAN
:       rts

; Shifts a mantissa, which is not zero, until its highest bit is set.
; In:  X, its distance from the left one. Out: A, by how many bits.
hot65_float_align:
        lda     #0
        clc
@test:  ldy     left+2,x
        bmi     @done
        asl     left,x
        rol     left+1,x
        rol     left+2,x
        adc     #1
        bcc     @test
@done:  rts
