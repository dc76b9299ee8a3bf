; Turns the call of a variadic function into one of its twin that takes a va_list.
; In: Y, the size of all the arguments; tmp1, that of the named ones; AX, the twin. Out: the twin's result.

        .include "zeropage.inc"
        .import subysp, addysp
        .export __with_list

__with_list:
        sta     ptr2
        stx     ptr2+1
        tya
        pha
        sec
        sbc     tmp1
        clc
        adc     sp
        sta     ptr1
        lda     sp+1
        adc     #0
        sta     ptr1+1
        ldy     tmp1
        jsr     subysp
@copy:  dey
        lda     (ptr1),y
        sta     (sp),y
        tya
        bne     @copy
        lda     ptr1
        ldx     ptr1+1
        jsr     @call
        sta     tmp1
        pla
        tay
        lda     tmp1
        jmp     addysp
@call:  jmp     (ptr2)
