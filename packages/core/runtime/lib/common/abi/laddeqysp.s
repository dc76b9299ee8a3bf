; As addeqysp.s, for the long in A, X and sreg. Clobber Y.

        .include "zeropage.inc"
        .include "abi/long.inc"
        .import compleax, steaxysp
        .export lsubeq0sp, lsubeqysp, laddeq0sp, laddeqysp

lsubeq0sp:
        ldy     #0
lsubeqysp:
        jsr     compleax
        sec
        bcs     add

laddeq0sp:
        ldy     #0
laddeqysp:
        clc
add:    combine_long adc, sp
        dey
        dey
        dey
        jmp     steaxysp
