#include <stdio.h>
#include "scan.h"

static const char *input;

static int get(void)
{
    return *input ? *input++ : EOF;
}

int vsscanf(const char *text, const char *format, va_list list)
{
    input = text;
    return _scan(format, list, get);
}
