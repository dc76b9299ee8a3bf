; Put the long in A, X and sreg aside in regsave, and fetch it back. Preserve Y.

        .include "zeropage.inc"
        .export saveeax, resteax

saveeax:
        sta     regsave
        stx     regsave+1
        lda     sreg
        sta     regsave+2
        lda     sreg+1
        sta     regsave+3
resteax:
        lda     regsave+3
        sta     sreg+1
        lda     regsave+2
        sta     sreg
        ldx     regsave+1
        lda     regsave
        rts
