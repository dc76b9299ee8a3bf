#include <math.h>
#include "wide.h"

/* The angle in a right triangle with a hypotenuse of 1, from the side opposite it or beside it. */
static float angle_from(unsigned char is_opposite, float side)
{
    Wide given, other = __wide_one, sum = __wide_one;
    if (magnitude_of(side) > ONE) return isnan(side) ? side : __domain_error();
    __wide_set(&given, side);
    __wide_subtract(&other, &given);
    __wide_add(&sum, &given);
    __wide_multiply(&other, &sum);
    __wide_root(&other);
    other.negative = 0;
    if (is_opposite) __wide_angle(&given, &other);
    else __wide_angle(&other, &given);
    return __wide_round(is_opposite ? &given : &other);
}

double asin(double x)
{
    return angle_from(1, x);
}

double acos(double x)
{
    return angle_from(0, x);
}
