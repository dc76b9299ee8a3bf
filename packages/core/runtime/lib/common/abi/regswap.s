; Swap A, 2 or 1 bytes at offset X in regbank with those at offset Y on the stack. Clobber A, X, Y; regswap also tmp1.

        .include "zeropage.inc"
        .export regswap, regswap2, regswap1

regswap:
        sta     tmp1
@next:  jsr     regswap1
        inx
        iny
        dec     tmp1
        bne     @next
        rts

regswap2:
        inx
        iny
        jsr     regswap1
        dex
        dey
regswap1:
        lda     regbank,x
        pha
        lda     (sp),y
        sta     regbank,x
        pla
        sta     (sp),y
        rts
