#include "stream.h"

size_t fwrite(const void *data, size_t size, size_t count, FILE *stream)
{
    size_t total = size * count, written;
    if (!total) return 0;
    written = write(stream->descriptor, data, total);
    if (written == total) return count;
    stream->flags |= FAILED;
    return written > total ? 0 : written / size;
}
