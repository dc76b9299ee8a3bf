#include "stream.h"

size_t fread(void *data, size_t size, size_t count, FILE *stream)
{
    size_t total = size * count, done = 0;
    if (!total) return 0;
    if (stream->flags & HAS_PUSHED_BACK) {
        stream->flags &= ~HAS_PUSHED_BACK;
        *(char *)data = stream->pushed_back;
        done = 1;
    }
    while (done != total) {
        int got = read(stream->descriptor, (char *)data + done, total - done);
        if (got == 0 || got == -1) {
            stream->flags |= got ? FAILED : AT_END;
            break;
        }
        done += got;
    }
    return done / size;
}
