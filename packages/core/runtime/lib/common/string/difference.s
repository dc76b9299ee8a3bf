; Ends a comparison. In: the flags of a CMP that found a difference. Out: AX, 1 or -1.

        .export __difference

__difference:
        ldx     #0
        lda     #1
        bcs     @done
        dex
        txa
@done:  rts
