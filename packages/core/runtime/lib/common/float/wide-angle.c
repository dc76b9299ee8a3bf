#include "wide.h"

static const Wide root_3 = {0xDDB3D743UL, 1}, sixth_of_pi = {0x860A91C1UL, 0};

/* The mantissa of tan(pi/12), whose exponent is -1. */
#define TAN_TWELFTH 0x8930A2F4UL

static void subtract_from(Wide *x, const Wide *y)
{
    x->negative ^= 1;
    __wide_add(x, y);
}

void __wide_angle(Wide *y, const Wide *x)
{
    Wide other = *x;
    unsigned char below = y->negative;
    unsigned char steep = !x->mantissa || (y->mantissa && (y->exponent > x->exponent ||
                                                          (y->exponent == x->exponent && y->mantissa > x->mantissa)));
    if (steep) {
        other = *y;
        *y = *x;
    }
    __wide_divide(y, &other);
    y->negative = 0;
    if (y->mantissa && (y->exponent >= 0 || (y->exponent == -1 && y->mantissa > TAN_TWELFTH))) {
        /* atan t is pi/6 + atan((t root 3 - 1) / (t + root 3)). */
        other = *y;
        __wide_add(&other, &root_3);
        __wide_multiply(y, &root_3);
        __wide_subtract(y, &__wide_one);
        __wide_divide(y, &other);
        __wide_odd_series(y, 1);
        __wide_add(y, &sixth_of_pi);
    } else __wide_odd_series(y, 1);
    other = __wide_half_pi;
    if (steep) subtract_from(y, &other);
    ++other.exponent;
    if (x->negative) subtract_from(y, &other);
    y->negative = below;
}
