; negax negates AX, complax inverts it, and int abs(int) is the first where AX is negative. Preserve Y.

        .export _abs, negax, complax

_abs:   cpx     #0
        bpl     done
negax:  sec
        sbc     #1
        bcs     complax
        dex
complax:
        pha
        txa
        eor     #$FF
        tax
        pla
        eor     #$FF
done:   rts
