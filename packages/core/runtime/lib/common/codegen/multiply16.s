; In:  ptr1 and ptr3, a word each.
; Out: the low word of their product in tmp1-tmp2.
; Clobbers A, X, ptr1 and ptr3.

        .importzp ptr1, ptr3, tmp2
        .import hot65_multiply8
        .export hot65_multiply16

; Adds the low byte of small * other to A. It stops as soon as small runs out of bits.
.macro  add_product small, other
        .local next, add, test
        jmp test
add:    clc
        adc other
next:   asl other
test:   lsr small
        bcs add
        bne next
.endmacro

hot65_multiply16:
        jsr hot65_multiply8
        add_product ptr3+1, ptr1
        add_product ptr1+1, ptr3
        sta tmp2
        rts
