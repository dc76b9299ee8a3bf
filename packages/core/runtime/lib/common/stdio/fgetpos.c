#include <stdio.h>

int fgetpos(FILE *stream, fpos_t *position)
{
    return -((long)(*position = ftell(stream)) < 0);
}

int fsetpos(FILE *stream, const fpos_t *position)
{
    return fseek(stream, *position, SEEK_SET);
}
