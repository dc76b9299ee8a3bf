; unsigned char kbhit(void);

        .include "c64.inc"
        .export _kbhit

_kbhit: ldx     #0
        lda     KEY_COUNT
        beq     @done
        lda     #1
@done:  rts
