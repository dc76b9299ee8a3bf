#include <errno.h>
#include <stdlib.h>

/* There is no command processor. */
int system(const char *command)
{
    return command ? _directerrno(ENOSYS) : 0;
}
