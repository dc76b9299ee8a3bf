#include <math.h>
#include "wide.h"

static const Wide log10_e = {0xDE5BD8A9UL, -1};

static float logarithm(const Wide *factor, float value)
{
    Wide x;
    if (isnan(value) || bits_of(value) == INFINITE) return value;
    if (!value) return __range_error(1);
    if (is_negative(value)) return __domain_error();
    __wide_set(&x, value);
    __wide_log(&x);
    if (factor) __wide_multiply(&x, factor);
    return __wide_round(&x);
}

double log(double x)
{
    return logarithm(0, x);
}

double log2(double x)
{
    return logarithm(&__wide_log2_e, x);
}

double log10(double x)
{
    return logarithm(&log10_e, x);
}

double log1p(double x)
{
    Wide wide;
    if (!isfinite(x) || x <= -1) return log(1 + x);
    __wide_set(&wide, x);
    __wide_log1p(&wide);
    return __wide_round(&wide);
}
