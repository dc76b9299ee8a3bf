; Widen A to a long, with its sign or without. Preserve A and Y.

        .include "zeropage.inc"
        .export along, aulong

along:  ldx     #$FF
        cmp     #$80
        bcs     widen
aulong: ldx     #0
widen:  stx     sreg
        stx     sreg+1
        rts
