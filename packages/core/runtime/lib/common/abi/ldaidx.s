; Load the byte at AX plus Y into AX, with its sign or without. Clobber ptr1.

        .include "zeropage.inc"
        .export ldaidx, ldauidx

ldaidx: jsr     ldauidx
        bpl     done
        dex
done:   rts

ldauidx:
        sta     ptr1
        stx     ptr1+1
        ldx     #0
        lda     (ptr1),y
        rts
