/* A float as its bits. */
#ifndef _FLOAT_BITS_H
#define _FLOAT_BITS_H

#define SIGN 0x80000000UL
#define INFINITE 0x7F800000UL
#define LEADING_BIT 0x800000UL
#define ONE 0x3F800000UL
#define BIAS 127

typedef union {
    float value;
    unsigned long bits;
} FloatBits;

static inline unsigned long bits_of(float value) { return ((FloatBits){.value = value}).bits; }
static inline float float_of(unsigned long bits) { return ((FloatBits){.bits = bits}).value; }
static inline unsigned long magnitude_of(float value) { return bits_of(value) & ~SIGN; }
static inline unsigned char is_negative(float value) { return bits_of(value) >> 31; }

/* Biased. */
static inline unsigned char exponent_of(float value) { return (unsigned)(bits_of(value) >> 16) >> 7; }

/* mantissa * 2^exponent, rounded once. The exponent must be within 16000 of zero. */
float __float_scale(int exponent, unsigned long mantissa);

/* Sets errno to EDOM, and returns a NaN. */
float __domain_error(void);

/* Sets errno to ERANGE, and returns an infinity. */
float __range_error(unsigned char negative);

#endif
