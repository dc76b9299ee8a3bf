; Unpacks both operands of a product or a quotient, and gives the result its sign. Goes on if both are normal.
.macro  unpack_factors unusual
        jsr     hot65_float_unpack
        lda     left_sign
        eor     right_sign
        sta     left_sign
        lda     left+2
        and     right+2
        bpl     unusual
        lda     #SPECIAL
        cmp     left_exponent
        beq     unusual
        cmp     right_exponent
        beq     unusual
.endmacro

; Takes A from the result's 16-bit exponent.
.macro  lower_exponent
        eor     #$FF
        sec
        adc     left_exponent
        sta     left_exponent
        bcs     :+
        dec     exponent_high
:
.endmacro

.macro  raise_exponent
        clc
        adc     left_exponent
        sta     left_exponent
        bcc     :+
        inc     exponent_high
:
.endmacro
