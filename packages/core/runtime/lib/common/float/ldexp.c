#include <math.h>
#include "wide.h"

/* More than lies between the smallest float and the largest. */
#define FARTHEST 400

double ldexp(double x, int exponent)
{
    Wide wide;
    if (!isfinite(x)) return x;
    __wide_set(&wide, x);
    wide.exponent += exponent > FARTHEST ? FARTHEST : exponent < -FARTHEST ? -FARTHEST : exponent;
    return __wide_round(&wide);
}

double frexp(double x, int *exponent)
{
    Wide wide;
    *exponent = 0;
    if (!x || !isfinite(x)) return x;
    __wide_set(&wide, x);
    *exponent = wide.exponent;
    wide.exponent = 0;
    return __wide_round(&wide);
}
