#include <math.h>
#include "bits.h"

double fabs(double x)
{
    return float_of(magnitude_of(x));
}

double copysign(double x, double y)
{
    return float_of(magnitude_of(x) | bits_of(y) & SIGN);
}

int __fpclassify(double x)
{
    unsigned long magnitude = magnitude_of(x);
    if (magnitude >= INFINITE) return magnitude == INFINITE ? FP_INFINITE : FP_NAN;
    return magnitude >= LEADING_BIT ? FP_NORMAL : magnitude ? FP_SUBNORMAL : FP_ZERO;
}

int __signbit(double x)
{
    return is_negative(x);
}
