#include <errno.h>
#include "stream.h"

static FILE streams[FOPEN_MAX - 3];

FILE *_unused_stream(void)
{
    FILE *stream;
    for (stream = streams; stream != streams + FOPEN_MAX - 3; ++stream)
        if (!(stream->flags & IS_OPEN)) return stream;
    _directerrno(EMFILE);
    return NULL;
}
