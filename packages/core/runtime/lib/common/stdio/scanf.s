; int scanf(const char *format, ...);

        .include "zeropage.inc"
        .import _vscanf, __with_list
        .export _scanf

_scanf:
        lda     #2
        sta     tmp1
        lda     #<_vscanf
        ldx     #>_vscanf
        jmp     __with_list
