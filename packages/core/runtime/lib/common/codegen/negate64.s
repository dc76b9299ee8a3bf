; See long-long.inc. Negates the operand at Y, if N is set. Clobbers A, X and Y.

        .include "long-long.inc"
        .export hot65_negate64

hot65_negate64:
        bpl     @done
        ldx     #8
        sec
@byte:  lda     #0
        sbc     (ptr1),y
        sta     (ptr1),y
        iny
        dex
        bne     @byte
@done:  rts
