; The popped long divided by the one in A, X and sreg, or the remainder, unsigned. The 0ax forms first clear sreg.
; Clobber Y, ptr1-ptr4, tmp3, tmp4.

        .include "zeropage.inc"
        .include "keep.inc"
        .import axulong, __long_operands, __long_in_ptr1, __long_in_tmp1, hot65_divide32
        .export tosudiv0ax, tosudiveax, tosumod0ax, tosumodeax, __divide_long

tosudiv0ax:
        jsr     axulong
tosudiveax:
        call_keeping __divide_long, tmp1, tmp2
        rts

tosumod0ax:
        jsr     axulong
tosumodeax:
        call_keeping remainder, tmp1, tmp2
        rts

; The same division, which leaves its remainder in tmp1-tmp4.
__divide_long:
        jsr     __long_operands
        jsr     hot65_divide32
        jmp     __long_in_ptr1

remainder:
        jsr     __divide_long
        jmp     __long_in_tmp1
