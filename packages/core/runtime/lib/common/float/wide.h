/*
 * Numbers with a 32-bit mantissa, in which the functions of math.h work. Eight bits more than a float has keep their
 * errors away from the one rounding at the end.
 */
#ifndef _FLOAT_WIDE_H
#define _FLOAT_WIDE_H

#include "bits.h"

/* mantissa / 2^32 * 2^exponent. The mantissa is zero or has its highest bit set. */
typedef struct {
    unsigned long mantissa;
    int exponent;
    unsigned char negative;
} Wide;

extern const Wide __wide_one, __wide_half_pi, __wide_ln_2, __wide_log2_e;

/* a * b / 2^32, rounded to nearest. */
unsigned long __multiply_high(unsigned long a, unsigned long b);

/* In all of these, the result replaces `x`, and no operand is infinite or a NaN. */
void __wide_set(Wide *x, float value);
void __wide_normalise(Wide *x);
void __wide_add(Wide *x, const Wide *y);
void __wide_subtract(Wide *x, const Wide *y);
void __wide_multiply(Wide *x, const Wide *y);
void __wide_divide(Wide *x, const Wide *y);
void __wide_root(Wide *x);

/* The nearest float. Sets errno if that is an infinity. */
float __wide_round(const Wide *x);

/* 1 + c1 x + c2 x^2 + ..., for x under 1/2 in size. The terms are fractions of 2^32, the last first, ended by 0. */
void __wide_series(Wide *x, const unsigned long *terms);

/* x times 1 + x^2/3 + x^4/5 + ..., with the signs alternating if asked, for x under 0.27 in size. */
void __wide_odd_series(Wide *x, unsigned char alternates);

/* e^x - 1 where `less_one` is set, and else e^x. */
void __wide_exp(Wide *x, unsigned char less_one);

/* The logarithm of x, which is above 0, or that of 1 + x. */
void __wide_log(Wide *x);
void __wide_log1p(Wide *x);

/* The angle of the point (x, y), of which y is replaced. They are not both 0. */
void __wide_angle(Wide *y, const Wide *x);

#endif
