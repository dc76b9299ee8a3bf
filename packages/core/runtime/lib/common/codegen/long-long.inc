; A routine for long long takes in AX the address of two operands of 8 bytes, and leaves its results in their place.
; It keeps that address in ptr1, and all else in zero page, so an interrupt handler may call it too.

        .include "zeropage.inc"

FIRST = 0
SECOND = 8

; Runs a macro for each byte of the accumulator, from the lowest up.
.macro  each_byte action
        action  ptr2
        action  ptr2+1
        action  ptr3
        action  ptr3+1
        action  ptr4
        action  ptr4+1
        action  tmp1
        action  tmp2
.endmacro

.macro  set_byte place
        sta     place
.endmacro

.macro  rotate_byte place
        rol     place
.endmacro
