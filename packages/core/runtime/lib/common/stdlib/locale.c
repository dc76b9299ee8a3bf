#include <limits.h>
#include <locale.h>

char *setlocale(int category, const char *name)
{
    if ((unsigned)category > LC_TIME) return NULL;
    return !name || !*name || (name[0] == 'C' && !name[1]) ? "C" : NULL;
}

struct lconv *localeconv(void)
{
    static struct lconv conventions = {
        "", ".", "", "", "", "", "", "", "", "",
        CHAR_MAX, CHAR_MAX, CHAR_MAX, CHAR_MAX, CHAR_MAX, CHAR_MAX, CHAR_MAX, CHAR_MAX,
    };
    return &conventions;
}
