; int sprintf(char *text, const char *format, ...);

        .include "zeropage.inc"
        .import _vsprintf, __with_list
        .export _sprintf

_sprintf:
        lda     #4
        sta     tmp1
        lda     #<_vsprintf
        ldx     #>_vsprintf
        jmp     __with_list
