; In:  both operands.
; Out: both unpacked. A subnormal number or a zero has the exponent 1. Clobbers A.

        .include "float.inc"

.macro  restore_leading_bit number, exponent
        .local  normal, done
        sta     exponent
        bne     normal
        inc     exponent
        bne     done
normal: lda     number+2
        ora     #$80
        sta     number+2
done:
.endmacro

hot65_float_unpack:
        sta     right
        stx     right+1
        lda     sreg
        sta     right+2
        asl
        lda     sreg+1
        sta     right_sign
        rol
        restore_leading_bit right, right_exponent
        lda     left+2
        asl
        lda     left_sign
        rol
        restore_leading_bit left, left_exponent
        lda     #0
        sta     left_guard
        sta     exponent_high
        rts
