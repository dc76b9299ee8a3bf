#include "wide.h"

/* 1/9!, 1/8!, ... 1/2! */
static const unsigned long terms[] = {
    0x00002E3CUL, 0x0001A01AUL, 0x000D00D0UL, 0x005B05B0UL, 0x02222222UL, 0x0AAAAAABUL, 0x2AAAAAABUL, 0x80000000UL, 0,
};

/* ln 2 in two parts. The first is so short that its multiples are exact. */
static const Wide ln_2[] = {{0xB1720000UL, 0}, {0xBFBE8E7CUL, -19}};

/* Beyond this power of two, any result overflows or vanishes. */
#define FARTHEST 9

/* x is n ln 2 + r, with r small, and then e^x is 2^n e^r. */
void __wide_exp(Wide *x, unsigned char less_one)
{
    Wide work = *x;
    int doublings = 0;
    unsigned char part;
    if (x->mantissa && x->exponent > FARTHEST) work.exponent = x->exponent = FARTHEST;
    __wide_multiply(&work, &__wide_log2_e);
    if (work.mantissa && work.exponent >= 0) {
        unsigned count = (((unsigned)(work.mantissa >> 16) >> (15 - work.exponent)) + 1) >> 1;
        for (part = 0; part < 2; ++part) {
            __wide_set(&work, count);
            work.negative = doublings ? doublings < 0 : x->negative;
            doublings = work.negative ? -count : count;
            __wide_multiply(&work, ln_2 + part);
            __wide_subtract(x, &work);
        }
    }
    work = *x;
    __wide_series(&work, terms);
    __wide_multiply(x, &work);
    if (less_one && !doublings) return;
    __wide_add(x, &__wide_one);
    x->exponent += doublings;
    if (less_one) __wide_subtract(x, &__wide_one);
}
