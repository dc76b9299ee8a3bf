#include <math.h>
#include "wide.h"

/* Up to this, a whole power is found by squaring, which is quicker and exact where the result is short. */
#define MOST_SQUARED 32

static void raise(Wide *x, signed char power)
{
    Wide square = *x;
    unsigned char count = power < 0 ? -power : power;
    for (*x = __wide_one; count; count >>= 1) {
        if (count & 1) __wide_multiply(x, &square);
        if (count > 1) __wide_multiply(&square, &square);
    }
    if (power > 0) return;
    square = *x;
    *x = __wide_one;
    __wide_divide(x, &square);
}

double pow(double x, double y)
{
    Wide result, power;
    unsigned char is_whole = trunc(y) == y;
    unsigned char negative = is_negative(x) && is_whole && exponent_of(y) <= BIAS + 23 && (long)y & 1;
    if (!y || bits_of(x) == ONE) return 1;
    if (isnan(x) || isnan(y)) return x + y;
    if (isinf(y)) return magnitude_of(x) == ONE ? 1 : magnitude_of(x) < ONE == is_negative(y) ? INFINITY : 0;
    if (!x && is_negative(y)) return __range_error(negative);
    if (!x || isinf(x)) return float_of((x && !is_negative(y) ? INFINITE : 0) | (negative ? SIGN : 0));
    if (is_negative(x) && !is_whole) return __domain_error();
    __wide_set(&result, fabs(x));
    if (is_whole && magnitude_of(y) <= bits_of(MOST_SQUARED)) raise(&result, y);
    else {
        __wide_log(&result);
        __wide_set(&power, y);
        __wide_multiply(&result, &power);
        __wide_exp(&result, 0);
    }
    result.negative = negative;
    return __wide_round(&result);
}
