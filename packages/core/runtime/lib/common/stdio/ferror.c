#include "stream.h"

int feof(FILE *stream)
{
    return stream->flags & AT_END;
}

int ferror(FILE *stream)
{
    return stream->flags & FAILED;
}

void clearerr(FILE *stream)
{
    stream->flags &= ~(AT_END | FAILED);
}

int fileno(FILE *stream)
{
    return stream->descriptor;
}
