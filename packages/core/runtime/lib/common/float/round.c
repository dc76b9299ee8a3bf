#include <math.h>
#include "bits.h"

double round(double x)
{
    float whole = trunc(x);
    return fabs(x - whole) >= 0.5 ? whole + copysign(1, x) : whole;
}

/* A sum from 2^23 up has no fraction, so the addition does the rounding. */
double rint(double x)
{
    return exponent_of(x) >= BIAS + 23 ? x : copysign(fabs(x) + 0x1p23 - 0x1p23, x);
}

long lround(double x)
{
    return round(x);
}

long lrint(double x)
{
    return rint(x);
}
