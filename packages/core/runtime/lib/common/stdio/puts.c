#include <stdio.h>

int puts(const char *text)
{
    fputs(text, stdout);
    return putchar('\n');
}
