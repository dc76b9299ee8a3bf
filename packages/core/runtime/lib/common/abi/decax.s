; Take 1 to 8 from AX, or take Y, which clobbers tmp1.

        .include "zeropage.inc"
        .export decaxy

        .repeat 8, index
        .export .ident(.sprintf("decax%d", index + 1))
        .ident(.sprintf("decax%d", index + 1)):
        sec
        sbc     #index + 1
        bcc     borrow
        rts
        .endrepeat

decaxy: sty     tmp1
        sec
        sbc     tmp1
        bcs     done
borrow: dex
done:   rts
