; The end of a function that the target cannot carry out: sets errno to ENOSYS, and returns -1 as an int or a long.

        .include "zeropage.inc"
        .import __directerrno
        .export __unsupported

ENOSYS = 13

__unsupported:
        lda     #ENOSYS
        jsr     __directerrno
        sta     sreg
        sta     sreg+1
        rts
