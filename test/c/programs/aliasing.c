/* Accesses that look apart and are not. */
#include "check.h"

static unsigned char measured[8], written[8];
static unsigned char *volatile somewhere = written;

/* An index that is the distance between two addresses does not point into their array. */
static int distance(void)
{
    unsigned char *out = somewhere;
    unsigned char from = u8(2), to = u8(5);
    written[3] = 1;
    out[(measured + to) - (measured + from)] = 2;
    CHECK(written[3] == 2);
    return 0;
}

static int distance_to_end(void)
{
    unsigned char local[8];
    unsigned char *volatile hidden = local + 6;
    unsigned char *out = somewhere, *at = hidden;
    written[2] = 1;
    out[local + 8 - at] = 2;
    CHECK(written[2] == 2);
    return 0;
}

int main(void)
{
    RUN(distance);
    RUN(distance_to_end);
    return 0;
}
