#include <math.h>
#include "wide.h"

enum { NATURAL, LESS_ONE, BINARY };

static float exponential(unsigned char which, float power)
{
    Wide x;
    if (isnan(power) || bits_of(power) == INFINITE) return power;
    __wide_set(&x, power);
    if (which == BINARY) __wide_multiply(&x, &__wide_ln_2);
    __wide_exp(&x, which == LESS_ONE);
    return __wide_round(&x);
}

double exp(double x)
{
    return exponential(NATURAL, x);
}

double expm1(double x)
{
    return exponential(LESS_ONE, x);
}

double exp2(double x)
{
    return exponential(BINARY, x);
}
