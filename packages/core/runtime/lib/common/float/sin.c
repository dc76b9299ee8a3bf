#include <math.h>
#include "wide.h"

/* 1 / (2 pi), lowest byte first. The point lies above the first POINT of them. */
#define POINT 26
static const unsigned char turns_per_radian[] = {
    0x94, 0x7F, 0x10, 0xE4, 0x10, 0x4F, 0x66, 0xA5, 0xD8, 0x36, 0x70, 0x37, 0x4D, 0x7D, 0xF4,
    0xD5, 0x09, 0x7F, 0x4A, 0x05, 0x91, 0x93, 0xDB, 0x60, 0xBE, 0x28, 0x00, 0x00, 0x00, 0x00,
};

/* 1/11!, 1/9!, ... 1/3!, and 1/10!, 1/8!, ... 1/2! */
static const unsigned long sine_terms[] = {0x0000006CUL, 0x00002E3CUL, 0x000D00D0UL, 0x02222222UL, 0x2AAAAAABUL, 0};
static const unsigned long cosine_terms[] = {0x000004A0UL, 0x0001A01AUL, 0x005B05B0UL, 0x0AAAAAABUL, 0x80000000UL, 0};

/* The high half of a product without its rounding, given the low half. */
static unsigned long high_half(unsigned long a, unsigned long b, unsigned long low)
{
    return __multiply_high(a, b) - (low >> 31);
}

/*
 * Takes whole quarter turns from an angle until it is within pi/4 of zero, and returns their number.
 * Only the bits of 1 / (2 pi) that reach the fraction of a turn are multiplied, so a large angle loses nothing.
 */
static unsigned char reduce(Wide *x, float angle)
{
    unsigned char shift = exponent_of(angle) - (BIAS + 23 - 32), quarters;
    const unsigned long *window = (const unsigned long *)(turns_per_radian + POINT - 8 - (shift >> 3));
    unsigned long whole = (bits_of(angle) & (LEADING_BIT - 1) | LEADING_BIT) << (shift & 7), low, high;
    __wide_set(x, angle);
    if (magnitude_of(angle) <= bits_of(M_PI_4)) return 0;
    low = whole * window[1];
    high = whole * window[2] + high_half(whole, window[1], low);
    whole = __multiply_high(whole, window[0]);
    if ((low += whole) < whole) ++high;
    quarters = (unsigned char)((high >> 24) + 0x20) >> 6;
    if (x->negative) quarters = -quarters;
    if (high & 0x20000000UL) {
        high = ~high;
        low = ~low;
        x->negative ^= 1;
    }
    high &= 0x1FFFFFFFUL;
    for (x->exponent = 2; !(high & SIGN); --x->exponent, low <<= 1) high = high << 1 | low >> 31;
    x->mantissa = high;
    __wide_multiply(x, &__wide_half_pi);
    return quarters;
}

/* The sine of x and that many quarter turns. */
static void sine(Wide *x, unsigned char quarters)
{
    Wide sum = *x;
    __wide_multiply(&sum, x);
    sum.negative = 1;
    __wide_series(&sum, quarters & 1 ? cosine_terms : sine_terms);
    if (quarters & 1) *x = sum;
    else __wide_multiply(x, &sum);
    if (quarters & 2) x->negative ^= 1;
}

enum { SINE, COSINE, TANGENT };

static float circular(unsigned char which, float angle)
{
    Wide x, cosine;
    unsigned char quarters;
    if (!isfinite(angle)) return isnan(angle) ? angle : __domain_error();
    quarters = reduce(&x, angle);
    cosine = x;
    sine(&x, quarters + (which == COSINE));
    if (which == TANGENT) {
        sine(&cosine, quarters + 1);
        __wide_divide(&x, &cosine);
    }
    return __wide_round(&x);
}

double sin(double x)
{
    return circular(SINE, x);
}

double cos(double x)
{
    return circular(COSINE, x);
}

double tan(double x)
{
    return circular(TANGENT, x);
}
