#include "stream.h"

int ungetc(int c, FILE *stream)
{
    if (c == EOF || stream->flags & HAS_PUSHED_BACK) return EOF;
    stream->flags = (stream->flags & ~AT_END) | HAS_PUSHED_BACK;
    return stream->pushed_back = c;
}
