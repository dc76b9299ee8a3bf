; int sscanf(const char *text, const char *format, ...);

        .include "zeropage.inc"
        .import _vsscanf, __with_list
        .export _sscanf

_sscanf:
        lda     #4
        sta     tmp1
        lda     #<_vsscanf
        ldx     #>_vsscanf
        jmp     __with_list
