; The header of a sim65 program.

        .include "zeropage.inc"
        .import __MAIN_START__, startup
        .export __EXEHDR__: absolute = 1

        .segment "EXEHDR"

        .byte   "sim65"
        .byte   2               ; version
        .byte   0               ; the CPU is a 6502
        .byte   sp
        .addr   __MAIN_START__
        .addr   startup
