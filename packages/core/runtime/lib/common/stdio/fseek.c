#include "stream.h"

int fseek(FILE *stream, long offset, int origin)
{
    if (origin == SEEK_CUR && stream->flags & HAS_PUSHED_BACK) --offset;
    if (lseek(stream->descriptor, offset, origin) < 0) return -1;
    stream->flags &= ~(AT_END | HAS_PUSHED_BACK);
    return 0;
}

void rewind(FILE *stream)
{
    stream->flags &= ~FAILED;
    fseek(stream, 0, SEEK_SET);
}
