; AX = the popped word times AX. The a0 forms first clear X. Clobber Y, sreg, ptr4, tmp1.

        .include "zeropage.inc"
        .import popsreg
        .export tosmula0, tosumula0, tosmulax, tosumulax

tosmula0:
tosumula0:
        ldx     #0
tosmulax:
tosumulax:
        sta     ptr4
        stx     ptr4+1
        jsr     popsreg
        lda     #0
        sta     tmp1
        ldy     #16
@bit:   asl     a
        rol     tmp1
        asl     ptr4
        rol     ptr4+1
        bcc     @next
        clc
        adc     sreg
        tax
        lda     tmp1
        adc     sreg+1
        sta     tmp1
        txa
@next:  dey
        bne     @bit
        ldx     tmp1
        rts
