; unsigned char get_tv(void);

        .include "c64.inc"
        .export _get_tv

_get_tv:
        lda     PALFLAG
        ldx     #0
        rts
