#include <errno.h>
#include <stdio.h>

/* A Commodore drive cannot open a file for both reading and writing, and sim65 cannot remove one. */
FILE *tmpfile(void)
{
    _directerrno(ENOSYS);
    return NULL;
}
