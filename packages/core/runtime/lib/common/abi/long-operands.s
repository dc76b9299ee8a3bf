; Between cc65's longs and those of the routines in codegen/. Each clobbers A, X, Y.

        .include "zeropage.inc"
        .import popeax
        .export __long_operands, __long_in_ptr1, __long_in_tmp1

; Moves A, X and sreg to ptr3-ptr4, and pops ptr1-ptr2.
__long_operands:
        ldy     #ptr3
        jsr     @store
        jsr     popeax
        ldy     #ptr1
@store: sta     a:0,y
        stx     1,y
        ldx     sreg
        stx     2,y
        ldx     sreg+1
        stx     3,y
        rts

; Load A, X and sreg.
__long_in_ptr1:
        ldy     #ptr1
        bne     load
__long_in_tmp1:
        ldy     #tmp1
load:   ldx     3,y
        stx     sreg+1
        ldx     2,y
        stx     sreg
        ldx     1,y
        lda     a:0,y
        rts
