#include <math.h>
#include "wide.h"

enum { SINE, COSINE, TANGENT };

/* With m for e^x - 1, twice the sine is m + m / e^x, which cancels nothing. */
static float hyperbolic(unsigned char which, float value)
{
    Wide sine, power, cosine = __wide_one, ratio;
    if (isnan(value) || (isinf(value) && which != TANGENT)) return which == COSINE ? fabs(value) : value;
    __wide_set(&sine, fabs(value));
    __wide_exp(&sine, 1);
    ratio = power = sine;
    __wide_add(&power, &__wide_one);
    __wide_divide(&cosine, &power);
    __wide_multiply(&ratio, &cosine);
    __wide_add(&cosine, &power);
    __wide_add(&sine, &ratio);
    --sine.exponent;
    --cosine.exponent;
    sine.negative = is_negative(value);
    if (which == TANGENT) __wide_divide(&sine, &cosine);
    return __wide_round(which == COSINE ? &cosine : &sine);
}

double sinh(double x)
{
    return hyperbolic(SINE, x);
}

double cosh(double x)
{
    return hyperbolic(COSINE, x);
}

double tanh(double x)
{
    return hyperbolic(TANGENT, x);
}
