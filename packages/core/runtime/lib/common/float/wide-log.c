#include "wide.h"

#define HALF_ROOT_2 0xB504F333UL

/* ln(1 + x) is 2 atanh(x / (2 + x)). */
static void log1p_of_small(Wide *x)
{
    Wide sum = {SIGN, 2};
    __wide_add(&sum, x);
    __wide_divide(x, &sum);
    __wide_odd_series(x, 0);
    ++x->exponent;
}

void __wide_log(Wide *x)
{
    Wide whole;
    unsigned char is_low = x->mantissa < HALF_ROOT_2;
    __wide_set(&whole, x->exponent - is_low);
    __wide_multiply(&whole, &__wide_ln_2);
    x->exponent = is_low;
    __wide_subtract(x, &__wide_one);
    log1p_of_small(x);
    __wide_add(x, &whole);
}

void __wide_log1p(Wide *x)
{
    if (x->exponent <= -2) log1p_of_small(x);
    else {
        __wide_add(x, &__wide_one);
        __wide_log(x);
    }
}
