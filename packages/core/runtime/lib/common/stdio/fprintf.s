; int fprintf(FILE *stream, const char *format, ...);

        .include "zeropage.inc"
        .import _vfprintf, __with_list
        .export _fprintf

_fprintf:
        lda     #4
        sta     tmp1
        lda     #<_vfprintf
        ldx     #>_vfprintf
        jmp     __with_list
