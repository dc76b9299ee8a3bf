#include <errno.h>
#include <stdlib.h>
#include <string.h>

char *strndup(const char *text, size_t most)
{
    size_t length = strnlen(text, most);
    char *copy = malloc(length + 1);
    if (!copy) {
        errno = ENOMEM;
        return NULL;
    }
    copy[length] = 0;
    return memcpy(copy, text, length);
}
