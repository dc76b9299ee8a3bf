; Takes the arguments of a function of two pointers, or two pointers and a count.
; Out: the first in ptr1, the second in ptr2, the count in ptr3; Y is 0. Clobbers A, X.

        .include "zeropage.inc"
        .import popax, popptr1
        .export __pop_counted, __pop_pair

__pop_counted:
        sta     ptr3
        stx     ptr3+1
        jsr     popax
__pop_pair:
        sta     ptr2
        stx     ptr2+1
        jmp     popptr1
