#include <math.h>
#include "wide.h"

/* Each is written as log1p of something that cancels nothing. */

double asinh(double x)
{
    Wide size, square, root;
    if (!isfinite(x)) return x;
    __wide_set(&size, fabs(x));
    square = size;
    __wide_multiply(&square, &size);
    root = square;
    __wide_add(&root, &__wide_one);
    __wide_root(&root);
    __wide_add(&root, &__wide_one);
    __wide_divide(&square, &root);
    __wide_add(&size, &square);
    __wide_log1p(&size);
    size.negative = is_negative(x);
    return __wide_round(&size);
}

double acosh(double x)
{
    Wide below, above;
    if (x < 1) return __domain_error();
    if (!isfinite(x)) return x;
    __wide_set(&below, x);
    above = below;
    __wide_subtract(&below, &__wide_one);
    __wide_add(&above, &__wide_one);
    __wide_multiply(&above, &below);
    __wide_root(&above);
    __wide_add(&below, &above);
    __wide_log1p(&below);
    return __wide_round(&below);
}

double atanh(double x)
{
    Wide size, rest = __wide_one;
    if (magnitude_of(x) == ONE) return __range_error(is_negative(x));
    if (magnitude_of(x) > ONE) return isnan(x) ? x : __domain_error();
    __wide_set(&size, fabs(x));
    __wide_subtract(&rest, &size);
    __wide_divide(&size, &rest);
    ++size.exponent;
    __wide_log1p(&size);
    --size.exponent;
    size.negative = is_negative(x);
    return __wide_round(&size);
}
