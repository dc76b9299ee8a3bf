; Add Y to the long in A, X and sreg, or take it away. Clobber Y, tmp1.

        .include "zeropage.inc"
        .export inceaxy, deceaxy

inceaxy:
        sty     tmp1
        clc
        adc     tmp1
        bcc     done
        inx
        bne     done
        inc     sreg
        bne     done
        inc     sreg+1
done:   rts

deceaxy:
        sty     tmp1
        sec
        sbc     tmp1
        bcs     done
        dex
        cpx     #$FF
        bne     done
        dec     sreg
        cpx     sreg
        bne     done
        dec     sreg+1
        rts
