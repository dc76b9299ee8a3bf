#include <math.h>
#include "wide.h"

/* One bit of the root for each two of the number. Its 25 bits and the remainder decide the rounding. */
double sqrt(double x)
{
    Wide wide;
    unsigned long pending, rest = 0, trial = 1;
    unsigned char count = 25;
    if (!x || isnan(x) || bits_of(x) == INFINITE) return x;
    if (is_negative(x)) return __domain_error();
    __wide_set(&wide, x);
    pending = wide.exponent & 1 ? wide.mantissa >> 1 : wide.mantissa;
    /* `trial` is four times the root so far, plus one. */
    do {
        rest = rest << 2 | (unsigned char)(pending >> 24) >> 6;
        pending <<= 2;
        if (rest >= trial) {
            rest -= trial;
            trial += 2;
        }
        trial = (trial << 1) - 1;
    } while (--count);
    return __float_scale(((wide.exponent + 1) >> 1) - 27, rest ? trial : trial - 1);
}
