#include "stream.h"

FILE *fdopen(int descriptor, const char *mode)
{
    FILE *stream = _unused_stream();
    (void)mode;
    if (stream) {
        stream->descriptor = descriptor;
        stream->flags = IS_OPEN;
    }
    return stream;
}
