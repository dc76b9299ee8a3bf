; negeax negates the long in A, X and sreg, and long labs(long) does so where it is negative. Only labs clobbers Y.

        .include "zeropage.inc"
        .export _labs, negeax

_labs:  ldy     sreg+1
        bpl     done
negeax: eor     #$FF
        clc
        adc     #1
        pha
        txa
        eor     #$FF
        adc     #0
        tax
        lda     #0                      ; the carry is set only if the low word was zero, and so borrows nothing
        sbc     sreg
        sta     sreg
        lda     #0
        sbc     sreg+1
        sta     sreg+1
        pla
done:   rts
