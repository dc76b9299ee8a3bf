#include "stream.h"

long ftell(FILE *stream)
{
    long position = lseek(stream->descriptor, 0, SEEK_CUR);
    if (position > 0 && stream->flags & HAS_PUSHED_BACK) --position;
    return position;
}
