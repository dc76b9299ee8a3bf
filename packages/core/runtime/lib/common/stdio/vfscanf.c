#include <stdio.h>
#include "scan.h"

static FILE *input;

static int get(void)
{
    return fgetc(input);
}

int vfscanf(FILE *stream, const char *format, va_list list)
{
    int count;
    input = stream;
    count = _scan(format, list, get);
    if (_scan_ahead >= 0) ungetc(_scan_ahead, input);
    return count;
}

int vscanf(const char *format, va_list list)
{
    return vfscanf(stdin, format, list);
}
