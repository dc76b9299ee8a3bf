; Returns -1 in AX. Preserves Y.

        .export returnFFFF

returnFFFF:
        ldx     #$FF
        txa
        rts
