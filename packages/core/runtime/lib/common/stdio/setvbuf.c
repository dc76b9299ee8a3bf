/* Streams stay without buffers. */
#include <stdio.h>

void setbuf(FILE *stream, char *buffer)
{
    (void)stream, (void)buffer;
}

int setvbuf(FILE *stream, char *buffer, int mode, size_t size)
{
    (void)stream, (void)buffer, (void)size;
    return (unsigned)mode > _IONBF;
}
