; Add Y to the long in A, X and sreg, or take it away. The first clobbers ptr4, and the second tmp1.

        .include "zeropage.inc"
        .export inceaxy, deceaxy

inceaxy:
        sty     ptr4
        clc
        adc     ptr4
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
