; int vfprintf(FILE *stream, const char *format, va_list list);

        .import __pop_pair, popax, __format, pushax, _fputc
        .export _vfprintf

_vfprintf:
        jsr     __pop_pair
        jsr     popax
        sta     stream
        stx     stream+1
        lda     #<put
        ldx     #>put
        jmp     __format

put:    jsr     pushax
        lda     stream
        ldx     stream+1
        jmp     _fputc

        .bss

stream: .res    2
