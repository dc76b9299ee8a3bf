#include <stdio.h>

char *fgets(char *text, size_t size, FILE *stream)
{
    char *at = text;
    if (!size) return NULL;
    while (--size) {
        int c = fgetc(stream);
        if (c == EOF) {
            if (at == text) return NULL;
            break;
        }
        *at++ = c;
        if (c == '\n') break;
    }
    *at = 0;
    return text;
}
