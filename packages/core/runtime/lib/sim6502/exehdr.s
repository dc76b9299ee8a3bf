; The header of a sim65 program.

        .include "zeropage.inc"
        .import __MAIN_START__, startup
        .export __EXEHDR__: absolute = 1

        .segment "EXEHDR"

        .byte   "sim65"
        .byte   2               ; version
        .byte   .defined(__SIM65C02__)  ; the CPU: 0 for a 6502, 1 for a 65C02
        .byte   sp
        .addr   __MAIN_START__
        .addr   startup
