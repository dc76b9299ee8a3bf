; The popped long plus or minus the one in A, X and sreg; rsub subtracts the other way. The 0ax forms first clear sreg.
; Clobber Y.

        .include "zeropage.inc"
        .include "abi/long.inc"
        .import axulong, negeax, incsp4
        .export tossub0ax, tossubeax, tosadd0ax, tosaddeax, tosrsub0ax, tosrsubeax

tosrsub0ax:
        jsr     axulong
tosrsubeax:
        jsr     tossubeax
        jmp     negeax

tossub0ax:
        jsr     axulong
tossubeax:
        jsr     negeax
        jmp     tosaddeax

tosadd0ax:
        jsr     axulong
tosaddeax:
        ldy     #0
        clc
        combine_long adc, sp
        jmp     incsp4
