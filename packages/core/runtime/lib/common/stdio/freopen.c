#include "stream.h"

FILE *freopen(const char *name, const char *mode, FILE *stream)
{
    fclose(stream);
    return _open_stream(name, mode, stream);
}
