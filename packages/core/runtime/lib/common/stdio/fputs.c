#include <stdio.h>

int fputs(const char *text, FILE *stream)
{
    for (; *text; ++text)
        if (fputc(*text, stream) < 0) return EOF;
    return 0;
}
