#include "wide.h"

/* 1/15, 1/13, ... 1/3 */
static const unsigned long terms[] = {
    0x11111111UL, 0x13B13B14UL, 0x1745D174UL, 0x1C71C71CUL, 0x24924925UL, 0x33333333UL, 0x55555555UL, 0,
};

void __wide_odd_series(Wide *x, unsigned char alternates)
{
    Wide square = *x;
    __wide_multiply(&square, x);
    square.negative = alternates;
    __wide_series(&square, alternates ? terms : terms + 2);
    __wide_multiply(x, &square);
}
