; The popped long divided by the one in A, X and sreg, or the remainder, unsigned. The 0ax forms first clear sreg.
; Clobber Y, ptr1-ptr4, tmp1-tmp4.

        .import axulong, __long_operands, __long_in_ptr1, __long_in_tmp1, hot65_divide32
        .export tosudiv0ax, tosudiveax, tosumod0ax, tosumodeax

tosudiv0ax:
        jsr     axulong
tosudiveax:
        jsr     __long_operands
        jsr     hot65_divide32
        jmp     __long_in_ptr1
tosumod0ax:
        jsr     axulong
tosumodeax:
        jsr     tosudiveax
        jmp     __long_in_tmp1
