; More of the KERNAL's names. They are apart from kernal.s, so that a program may define one and still import those.

        .include "cbm_kernal.inc"
        .export CHRIN, CHROUT
        .ifndef __CX16__
        .export NMIEXIT
        .endif
        .ifdef  __C64__
        .export CLRSCR, KBDREAD, UPDCRAMPTR
        .endif
