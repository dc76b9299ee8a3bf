; int snprintf(char *text, size_t size, const char *format, ...);

        .include "zeropage.inc"
        .import _vsnprintf, __with_list
        .export _snprintf

_snprintf:
        lda     #6
        sta     tmp1
        lda     #<_vsnprintf
        ldx     #>_vsnprintf
        jmp     __with_list
