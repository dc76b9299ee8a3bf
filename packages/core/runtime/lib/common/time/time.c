#include <time.h>

time_t time(time_t *result)
{
    static struct timespec now;
    if (clock_gettime(CLOCK_REALTIME, &now)) now.tv_sec = -1;
    if (result) *result = now.tv_sec;
    return now.tv_sec;
}
