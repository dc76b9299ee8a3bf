#include <string.h>

char *stpcpy(char *to, const char *from)
{
    while ((*to = *from++) != 0) ++to;
    return to;
}
