#include <errno.h>
#include <fcntl.h>
#include "stream.h"

int fclose(FILE *stream)
{
    unsigned char descriptor = stream->descriptor;
    if (!(stream->flags & IS_OPEN)) return _directerrno(EINVAL);
    stream->descriptor = NO_DESCRIPTOR;
    stream->flags = 0;
    return close(descriptor);
}
