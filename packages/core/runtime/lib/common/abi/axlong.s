; Widen AX to a long, with its sign or without. Preserve A and X.

        .include "zeropage.inc"
        .export axlong, axulong

axlong: ldy     #$FF
        cpx     #$80
        bcs     widen
axulong:
        ldy     #0
widen:  sty     sreg
        sty     sreg+1
        rts
