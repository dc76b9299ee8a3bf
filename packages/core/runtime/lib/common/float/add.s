; Addition and subtraction. See float.inc.

        .include "float.inc"
        .export hot65_float_add, hot65_float_subtract

; With exponents this far apart, the smaller operand is under a quarter of the larger one's last place.
NEGLIGIBLE = 26

.macro  exchange first, second
        ldx     first
        ldy     second
        stx     second
        sty     first
.endmacro

special:
        lda     left+2
        asl
        ora     left+1
        ora     left
        bne     @nan
        cpx     right_exponent
        bne     @infinity
        lda     left_sign
        eor     right_sign
        bmi     @nan
@infinity:
        jmp     hot65_float_infinity
@nan:   jmp     hot65_float_nan

hot65_float_subtract:
        tay
        lda     sreg+1
        eor     #$80
        sta     sreg+1
        tya
hot65_float_add:
        jsr     hot65_float_unpack
        lda     left
        cmp     right
        lda     left+1
        sbc     right+1
        lda     left+2
        sbc     right+2
        lda     left_exponent
        sbc     right_exponent
        bcs     @ordered
        .repeat 4, index
        exchange left+index, right+index
        .endrepeat
        exchange left_exponent, right_exponent
@ordered:
        ldx     left_exponent
        cpx     #SPECIAL
        beq     special
        txa
        sec
        sbc     right_exponent
        cmp     #NEGLIGIBLE
        bcs     @finish
        ldy     #0              ; the guard byte
@byte:  cmp     #8
        bcc     @bits
        sbc     #8
        tax
        cpy     #1
        lda     right
        bcc     :+
        ora     #1
:       tay
        lda     right+1
        sta     right
        lda     right+2
        sta     right+1
        lda     #0
        sta     right+2
        txa
        bpl     @byte
@bits:  tax
        tya
        dex
        bmi     @aligned
@bit:   lsr     right+2
        ror     right+1
        ror     right
        ror
        bcc     :+
        ora     #1
:       dex
        bpl     @bit
@aligned:
        sta     left_guard
        lda     left_sign
        eor     right_sign
        bmi     @subtract
        clc
        .repeat 3, index
        lda     left+index
        adc     right+index
        sta     left+index
        .endrepeat
        bcc     @finish
        ror     left+2
        ror     left+1
        ror     left
        lda     left_guard
        ror
        bcc     :+
        ora     #1
:       sta     left_guard
        inc     left_exponent
@finish:
        jmp     hot65_float_normalise

@subtract:
        sec
        lda     #0
        sbc     left_guard
        sta     left_guard
        .repeat 3, index
        lda     left+index
        sbc     right+index
        sta     left+index
        .endrepeat
        ora     left+1
        ora     left
        ora     left_guard
        bne     @finish
        sta     left_sign       ; x - x is +0
        beq     @finish
