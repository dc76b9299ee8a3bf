#include <string.h>

size_t strxfrm(char *to, const char *from, size_t count)
{
    strncpy(to, from, count);
    return strlen(from);
}
