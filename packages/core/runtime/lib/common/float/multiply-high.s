; unsigned long __multiply_high(unsigned long a, unsigned long b): a * b / 2^32, rounded to nearest.

        .include "zeropage.inc"
        .import popeax
        .export ___multiply_high

factor = ptr1
multiplier = ptr3
product = tmp1                  ; three bytes, with the fourth in A

.macro  keep_long place
        sta     place
        stx     place+1
        lda     sreg
        sta     place+2
        lda     sreg+1
        sta     place+3
.endmacro

___multiply_high:
        keep_long multiplier
        jsr     popeax
        keep_long factor
        ldx     #0
        stx     product
        stx     product+1
        stx     product+2
        txa
@byte:  ldy     #8
        lsr     multiplier,x
@bit:   bcc     @shift
        sta     product+3
        clc
        .repeat 3, index
        lda     product+index
        adc     factor+index
        sta     product+index
        .endrepeat
        lda     product+3
        adc     factor+3
@shift: ror
        ror     product+2
        ror     product+1
        ror     product
        ror     multiplier,x
        dey
        bne     @bit
        inx
        cpx     #4
        bne     @byte
        sta     sreg+1
        lda     product+2
        sta     sreg
        ldx     product+1
        asl     multiplier+3
        lda     product
        adc     #0
        bcc     @done
        inx
        bne     @done
        inc     sreg
        bne     @done
        inc     sreg+1
@done:  rts
