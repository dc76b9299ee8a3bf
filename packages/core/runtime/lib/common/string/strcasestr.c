#include <string.h>

char *strcasestr(const char *text, const char *wanted)
{
    size_t length = strlen(wanted);
    do {
        if (!strnicmp(text, wanted, length)) return (char *)text;
    } while (*text++);
    return NULL;
}
