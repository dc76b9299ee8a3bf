; Add 1, A, or the long in A, X and sreg to a long in memory, or subtract it.
; In: ptr1 and Y, the low and high bytes of its address. Out: the new value. Clobber Y, ptr1+1.

        .include "zeropage.inc"
        .include "abi/long.inc"
        .import aulong, compleax, __store_long
        .export lsubeq1, lsubeqa, lsubeq, laddeq1, laddeqa, laddeq

lsubeq1:
        lda     #1
lsubeqa:
        jsr     aulong
lsubeq: jsr     compleax
        sec
        bcs     add

laddeq1:
        lda     #1
laddeqa:
        jsr     aulong
laddeq: clc
add:    sty     ptr1+1
        ldy     #0
        combine_long adc, ptr1
        ldy     #0
        jmp     __store_long
