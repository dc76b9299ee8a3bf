#include "stream.h"

int fgetc(FILE *stream)
{
    if (stream->flags & HAS_PUSHED_BACK) {
        stream->flags &= ~HAS_PUSHED_BACK;
    } else {
        signed char count = read(stream->descriptor, &stream->pushed_back, 1);
        if (count <= 0) {
            stream->flags |= count ? FAILED : AT_END;
            return EOF;
        }
    }
    return stream->pushed_back;
}

int getchar(void)
{
    return fgetc(stdin);
}
