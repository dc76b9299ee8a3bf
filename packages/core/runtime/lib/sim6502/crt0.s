; Start-up under sim65.

        .include "zeropage.inc"
        .import __MAIN_START__, __MAIN_SIZE__, __STACKSIZE__, zerobss
        .import initlib, _main, donelib
        .export startup, _exit, exit
        .export __STARTUP__: absolute = 1

SIM65_EXIT = $FFF9
STACK_TOP = __MAIN_START__ + __MAIN_SIZE__ + __STACKSIZE__

        .segment "STARTUP"

startup:
        ldx     #$FF
        txs
        lda     #<STACK_TOP
        sta     sp
        lda     #>STACK_TOP
        sta     sp+1
        jsr     zerobss
        jsr     initlib
        jsr     _main

; void exit(int status);
_exit:
exit:   pha
        jsr     donelib
        pla
        jmp     SIM65_EXIT
