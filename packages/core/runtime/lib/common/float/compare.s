; In:  both operands; see float.inc.
; Out: in A, one of LESS, EQUAL and GREATER, or 0 if an operand is a NaN.

        .include "float.inc"
        .export hot65_float_compare

LESS = 1
EQUAL = 2
GREATER = 4

; Sets the carry if the magnitude in these bytes, then A, is above infinity's.
.macro  test_for_nan low, middle, high
        and     #$7F
        tay
        lda     low
        cmp     #1
        lda     middle
        sbc     #0
        lda     high
        sbc     #$80
        tya
        sbc     #$7F
.endmacro

hot65_float_compare:
        sta     right
        stx     right+1
        lda     sreg+1
        test_for_nan right, right+1, sreg
        bcs     @unordered
        lda     left_sign
        test_for_nan left, left+1, left+2
        bcs     @unordered
        lda     left_sign
        eor     sreg+1
        bmi     @opposite
        lda     left_sign
        cmp     sreg+1
        bne     @differ
        lda     left+2
        cmp     sreg
        bne     @differ
        lda     left+1
        cmp     right+1
        bne     @differ
        lda     left
        cmp     right
        bne     @differ
@equal: lda     #EQUAL
        rts
@opposite:
        lda     left_sign
        ora     sreg+1
        asl
        ora     left+2
        ora     left+1
        ora     left
        ora     sreg
        ora     right+1
        ora     right
        beq     @equal          ; with the carry set, as for a greater magnitude on the left
@differ:
        ror
        eor     left_sign
        bpl     @less
        lda     #GREATER
        rts
@less:  lda     #LESS
        rts
@unordered:
        lda     #0
        rts
