#include <errno.h>
#include <fcntl.h>
#include "stream.h"

FILE *_open_stream(const char *name, const char *mode, FILE *stream)
{
    static FILE *opening;
    unsigned char flags;
    signed char descriptor;
    if (!(opening = stream)) return NULL;
    switch (*mode) {
    case 'r': flags = O_RDONLY; break;
    case 'w': flags = O_WRONLY | O_CREAT | O_TRUNC; break;
    case 'a': flags = O_WRONLY | O_CREAT | O_APPEND; break;
    default: _directerrno(EINVAL); return NULL;
    }
    while (*++mode) {
        if (*mode == '+') flags |= O_RDWR;
        if (*mode == 'x') flags |= O_EXCL;
    }
    descriptor = open(name, flags);
    if (descriptor < 0) return NULL;
    opening->descriptor = descriptor;
    opening->flags = IS_OPEN;
    return opening;
}

FILE *fopen(const char *name, const char *mode)
{
    return _open_stream(name, mode, _unused_stream());
}
