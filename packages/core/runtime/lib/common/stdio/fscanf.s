; int fscanf(FILE *stream, const char *format, ...);

        .include "zeropage.inc"
        .import _vfscanf, __with_list
        .export _fscanf

_fscanf:
        lda     #4
        sta     tmp1
        lda     #<_vfscanf
        ldx     #>_vfscanf
        jmp     __with_list
