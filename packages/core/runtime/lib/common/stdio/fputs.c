#include <string.h>
#include "stream.h"

int fputs(const char *text, FILE *stream)
{
    if (write(stream->descriptor, text, strlen(text)) != -1) return 0;
    stream->flags |= FAILED;
    return EOF;
}
