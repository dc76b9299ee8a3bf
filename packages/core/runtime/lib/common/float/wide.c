#include <math.h>
#include "wide.h"

const Wide __wide_one = {SIGN, 1};

void __wide_normalise(Wide *x)
{
    unsigned long mantissa = x->mantissa;
    unsigned char shift = 0;
    if (!mantissa) return;
    for (; !(mantissa >> 24); shift += 8) mantissa <<= 8;
    for (; !(mantissa & SIGN); ++shift) mantissa <<= 1;
    x->mantissa = mantissa;
    x->exponent -= shift;
}

void __wide_set(Wide *x, float value)
{
    unsigned char exponent = exponent_of(value);
    x->negative = is_negative(value);
    x->mantissa = exponent ? bits_of(value) << 8 | SIGN : bits_of(value) << 9;
    x->exponent = exponent - (BIAS - 1);
    __wide_normalise(x);
}

float __wide_round(const Wide *x)
{
    float value = __float_scale(x->exponent - 32, x->mantissa);
    if (bits_of(value) == INFINITE) return __range_error(x->negative);
    return x->negative ? -value : value;
}
