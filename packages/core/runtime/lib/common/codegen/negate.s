; In:  X, the zero-page address of a number of 16 or 32 bits.
; Out: that number, negated in place.
; Clobbers A.

        .export hot65_negate16, hot65_negate32

.macro  subtract_from_zero offset
        lda #0
        sbc offset,x
        sta offset,x
.endmacro

hot65_negate16:
        sec
        subtract_from_zero 0
        subtract_from_zero 1
        rts

hot65_negate32:
        jsr hot65_negate16
        subtract_from_zero 2
        subtract_from_zero 3
        rts
