; As logic.s, for the long in A, X and sreg. The 0ax forms first clear sreg. Clobber Y.

        .include "zeropage.inc"
        .include "abi/long.inc"
        .import axulong, incsp4
        .export tosand0ax, tosandeax, tosor0ax, tosoreax, tosxor0ax, tosxoreax

tosand0ax:
        jsr     axulong
tosandeax:
        ldy     #0
        combine_long and, sp
        jmp     incsp4
tosor0ax:
        jsr     axulong
tosoreax:
        ldy     #0
        combine_long ora, sp
        jmp     incsp4
tosxor0ax:
        jsr     axulong
tosxoreax:
        ldy     #0
        combine_long eor, sp
        jmp     incsp4
