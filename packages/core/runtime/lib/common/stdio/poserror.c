#include <errno.h>
#include <stdio.h>
#include <string.h>

void _poserror(const char *prefix)
{
    const char *message = _stroserror(_oserror);
    if (prefix && *prefix) {
        fputs(prefix, stderr);
        fputs(": ", stderr);
    }
    fputs(message, stderr);
    fputc('\n', stderr);
}
