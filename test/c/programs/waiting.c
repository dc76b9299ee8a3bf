/* A function that waits keeps its locals in memory, so what they hold is not known when it is compiled. */
#include "check.h"

static volatile unsigned char ticks;
static unsigned char traced;

static unsigned char tick(void) { return ticks && ticks--; }
static void trace(unsigned char level) { traced += level; }
static int weigh(int tens, unsigned char ones, int sign) { return (tens * 10 + ones) * sign; }

int main(void)
{
    int (*step)(int, unsigned char, int) = weigh;
    unsigned char tracing = 0;
    int total = 0;
    ticks = 3;
    while (tick()) {
        if (tracing) trace(ticks);
        total += step(i16(4), ticks, i16(-1));
    }
    CHECK(total == -123);
    return 0;
}
