#include <time.h>

char *asctime(const struct tm *date)
{
    static char text[26];
    return date && strftime(text, sizeof text, "%c\n", date) ? text : NULL;
}

char *ctime(const time_t *moment)
{
    return asctime(localtime(moment));
}
