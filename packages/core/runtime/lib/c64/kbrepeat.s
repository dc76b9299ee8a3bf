; unsigned char kbrepeat(unsigned char mode);

        .include "c64.inc"
        .export _kbrepeat

_kbrepeat:
        ldy     KBDREPEAT
        sta     KBDREPEAT
        tya
        ldx     #0
        rts
