#include <math.h>
#include "bits.h"

double trunc(double x)
{
    unsigned char exponent = exponent_of(x);
    if (exponent >= BIAS + 23) return x;
    return float_of(bits_of(x) & (exponent < BIAS ? SIGN : ~0UL << (BIAS + 23 - exponent)));
}

double floor(double x)
{
    float whole = trunc(x);
    return is_negative(x) && bits_of(whole) != bits_of(x) ? whole - 1 : whole;
}

double ceil(double x)
{
    return -floor(-x);
}

double modf(double x, double *whole)
{
    *whole = trunc(x);
    return copysign(isinf(x) ? 0 : x - *whole, x);
}
