; In:  a float in A, X and sreg.
; Out: its whole part modulo 2^32, which serves both long and unsigned long; $80000000 if it fits neither.

        .include "float.inc"
        .import negeax
        .export hot65_float_to_integer

; The mantissa is in sreg+1, sreg, middle and lowest.
lowest = left
middle = left+1

hot65_float_to_integer:
        sta     middle
        lda     sreg
        stx     sreg
        tax
        asl
        lda     sreg+1
        sta     left_sign
        rol
        cmp     #BIAS
        bcc     @zero
        eor     #$FF
        adc     #BIAS + 31      ; how far the mantissa must go down
        bcc     @large
        tay
        txa
        ora     #$80
        sta     sreg+1
        ldx     #0
        stx     lowest
        tya
@byte:  cmp     #8
        bcc     @bits
        sbc     #8
        ldy     middle
        sty     lowest
        ldy     sreg
        sty     middle
        ldy     sreg+1
        sty     sreg
        stx     sreg+1
        bcs     @byte
@bits:  tay
        lda     lowest
@bit:   dey
        bmi     @sign
        lsr     sreg+1
        ror     sreg
        ror     middle
        ror
        jmp     @bit
@sign:  ldx     middle
        bit     left_sign
        bpl     @done
        jmp     negeax
@large: lda     #$80
        bne     :+
@zero:  lda     #0
:       sta     sreg+1
        lda     #0
        sta     sreg
        tax
@done:  rts
