; char *strcat(char *to, const char *from);

        .include "zeropage.inc"
        .import __pop_pair, _strlen, __position, __copy_string
        .export _strcat

_strcat:
        jsr     __pop_pair
        pha
        ldx     ptr1+1
        stx     tmp1
        jsr     _strlen
        jsr     __position
        sta     ptr1
        stx     ptr1+1
        ldy     #0
        pla
        ldx     tmp1
        jmp     __copy_string
