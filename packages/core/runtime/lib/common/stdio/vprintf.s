; int vprintf(const char *format, va_list list);

        .import __pop_pair, _putchar, __format
        .export _vprintf

_vprintf:
        jsr     __pop_pair
        lda     #<_putchar
        ldx     #>_putchar
        jmp     __format
