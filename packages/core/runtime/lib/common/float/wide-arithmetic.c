#include "wide.h"

/* value / 2^count, rounded to nearest. */
static unsigned long shifted(unsigned long value, int count)
{
    unsigned char rest = count - 1;
    if (count == 0) return value;
    if (count > 32) return 0;
    for (; rest >= 8; rest -= 8) value >>= 8;
    value >>= rest;
    return (value >> 1) + (value & 1);
}

void __wide_add(Wide *x, const Wide *y)
{
    Wide other = *y;
    unsigned long smaller;
    if (!other.mantissa) return;
    if (!x->mantissa || x->exponent < other.exponent || (x->exponent == other.exponent && x->mantissa < other.mantissa)) {
        other = *x;
        *x = *y;
        if (!other.mantissa) return;
    }
    smaller = shifted(other.mantissa, x->exponent - other.exponent);
    if (x->negative != other.negative) {
        x->mantissa -= smaller;
        __wide_normalise(x);
    } else if ((x->mantissa += smaller) < smaller) {
        x->mantissa = x->mantissa >> 1 | SIGN;
        ++x->exponent;
    }
}

void __wide_subtract(Wide *x, const Wide *y)
{
    Wide negated = *y;
    negated.negative ^= 1;
    __wide_add(x, &negated);
}

void __wide_multiply(Wide *x, const Wide *y)
{
    x->mantissa = __multiply_high(x->mantissa, y->mantissa);
    x->exponent += y->exponent;
    x->negative ^= y->negative;
    __wide_normalise(x);
}

void __wide_series(Wide *x, const unsigned long *terms)
{
    unsigned long fraction = x->mantissa ? shifted(x->mantissa, -x->exponent) : 0, sum = 0;
    for (; *terms; ++terms) sum = __multiply_high(x->negative ? *terms - sum : *terms + sum, fraction);
    x->mantissa = sum;
    x->exponent = 0;
    __wide_normalise(x);
    __wide_add(x, &__wide_one);
}
