; Inverts the long in A, X and sreg. Preserves Y.

        .include "zeropage.inc"
        .import complax
        .export compleax

compleax:
        pha
        lda     sreg
        eor     #$FF
        sta     sreg
        lda     sreg+1
        eor     #$FF
        sta     sreg+1
        pla
        jmp     complax
