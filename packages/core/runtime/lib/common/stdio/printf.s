; int printf(const char *format, ...);

        .include "zeropage.inc"
        .import _vprintf, __with_list
        .export _printf

_printf:
        lda     #2
        sta     tmp1
        lda     #<_vprintf
        ldx     #>_vprintf
        jmp     __with_list
