#include <math.h>
#include "wide.h"

/* Long division, of which only the remainder is kept. It is exact. */
double fmod(double x, double y)
{
    Wide rest, divisor;
    unsigned long left, right;
    int steps;
    if (isnan(x) || isnan(y)) return x + y;
    if (!y || isinf(x)) return __domain_error();
    if (magnitude_of(x) < magnitude_of(y)) return x;
    __wide_set(&rest, x);
    __wide_set(&divisor, y);
    left = rest.mantissa >> 1;
    right = divisor.mantissa >> 1;
    for (steps = rest.exponent - divisor.exponent;; left <<= 1) {
        if (left >= right) left -= right;
        if (!steps--) break;
    }
    rest.mantissa = left;
    rest.exponent = divisor.exponent + 1;
    return __wide_round(&rest);
}
