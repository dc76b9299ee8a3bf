; Add 1 to 8 to AX, or add Y, which clobbers tmp1.

        .include "zeropage.inc"
        .export incaxy

        .repeat 8, index
        .export .ident(.sprintf("incax%d", index + 1))
        .ident(.sprintf("incax%d", index + 1)):
        clc
        adc     #index + 1
        bcs     carry
        rts
        .endrepeat

incaxy: sty     tmp1
        clc
        adc     tmp1
        bcc     done
carry:  inx
done:   rts
