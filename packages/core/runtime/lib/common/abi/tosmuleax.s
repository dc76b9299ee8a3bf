; The popped long times the one in A, X and sreg. The 0ax forms first clear sreg. Clobber Y, ptr1, ptr3, ptr4, tmp2-tmp4.

        .include "zeropage.inc"
        .include "keep.inc"
        .import axulong, __long_operands, __long_in_tmp1, hot65_multiply32
        .export tosmul0ax, tosumul0ax, tosmuleax, tosumuleax

tosmul0ax:
tosumul0ax:
        jsr     axulong
tosmuleax:
tosumuleax:
        call_keeping multiply, ptr2, ptr2+1, tmp1
        rts

multiply:
        jsr     __long_operands
        jsr     hot65_multiply32
        jmp     __long_in_tmp1
