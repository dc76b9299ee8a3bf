#include "check.h"

#pragma static-locals (on)

static unsigned char count(unsigned char step)
{
    unsigned char total;
    unsigned char fresh = 5;

    if (step) total += step;
    return total + fresh++;
}

static int *cell(void)
{
    int kept;
    return &kept;
}

int main(void)
{
    CHECK(count(u8(2)) == 7 && count(u8(3)) == 10 && count(u8(0)) == 10);
    *cell() = i16(300);
    CHECK(count(u8(1)) == 11 && *cell() == 300);
    return 0;
}
