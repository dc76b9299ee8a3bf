/* %f, %e and %g, with every digit exact and ties going to even. See text.h. */
#include <string.h>
#include "bits.h"
#include "exact.h"

#define WHOLE_DIGITS 39
#define MOST_PRECISION 64

/* The digits are made at `digits`, and the text then grows over them from the left. */
#define ROOM 8
static char text[ROOM + WHOLE_DIGITS + MOST_PRECISION + 2];
#define digits (text + ROOM)

/* How many digits there are, and how many of them stand before the point. The first is not 0. */
static unsigned char count;
static signed char point;

/* The lowest byte of the fraction that is not zero. */
static unsigned char lowest;

static unsigned char next_digit(void)
{
    unsigned char digit = __exact_times_ten(lowest, FRACTION_BYTES, 0);
    while (lowest < FRACTION_BYTES && !__exact[lowest]) ++lowest;
    return digit;
}

/* Makes the digits of the whole part, or else the first of the fraction that is not 0. */
static void start(float value)
{
    unsigned long mantissa = bits_of(value) & (LEADING_BIT - 1);
    unsigned char exponent = exponent_of(value), end, at = WHOLE_DIGITS;
    unsigned position;
    if (exponent) mantissa |= LEADING_BIT;
    else ++exponent;
    position = exponent + (FRACTION_BYTES * 8 - BIAS - 23);
    mantissa <<= position & 7;
    memset(__exact, 0, EXACT_BYTES);
    lowest = position >> 3;
    for (end = lowest; mantissa; mantissa >>= 8) __exact[end++] = mantissa;
    while (end > FRACTION_BYTES) {
        digits[--at] = __exact_by_ten(FRACTION_BYTES, end, 0);
        if (!__exact[end - 1]) --end;
    }
    point = count = WHOLE_DIGITS - at;
    memmove(digits, digits + at, count);
    while (lowest < FRACTION_BYTES && !__exact[lowest]) ++lowest;
    if (count) return;
    if (lowest == FRACTION_BYTES) {
        point = 1;
        return;
    }
    while (!(digits[0] = next_digit())) --point;
    count = 1;
}

/* Leaves the digits rounded to `wanted`, without zeros at their end. */
static void round_to(int wanted)
{
    unsigned char kept = wanted, beyond, at;
    if (wanted < 0) {
        count = 0;
        return;
    }
    while (count <= kept) digits[count++] = next_digit();
    beyond = lowest < FRACTION_BYTES || (kept && digits[kept - 1] & 1);
    for (at = kept + 1; at < count; ++at) beyond |= digits[at];
    count = kept;
    if (digits[kept] + (beyond != 0) > 5) {
        while (count && digits[count - 1] == 9) --count;
        if (count) ++digits[count - 1];
        else {
            digits[count++] = 1;
            ++point;
        }
    }
    while (count && !digits[count - 1]) --count;
}

char *__float_format(float value, char conversion, unsigned char alternate, int precision)
{
    unsigned char upper = conversion == 'F' || conversion == 'E' || conversion == 'G', length = 0;
    unsigned char scientific = conversion == 'e' || conversion == 'E';
    signed char places = precision < 0 ? 6 : precision > MOST_PRECISION ? MOST_PRECISION : precision, at, whole;
    if (is_negative(value)) text[length++] = '-';
    if (magnitude_of(value) >= INFINITE) {
        strcpy(text + length, magnitude_of(value) > INFINITE ? (upper ? "NAN" : "nan") : upper ? "INF" : "inf");
        return text;
    }
    start(value);
    if (conversion == 'g' || conversion == 'G') {
        if (!places) places = 1;
        round_to(places);
        scientific = point < -3 || point > places;
        places = (alternate ? places : count) - (scientific ? 1 : point);
    } else round_to(places + (scientific ? 1 : point));

    whole = scientific ? 1 : point;
    /* Zeros before the first digit make the text outrun the digits, so these move up. */
    at = whole < 0 ? (-whole < places ? -whole : places) : 0;
    memmove(digits + at, digits, count);
    memset(digits, 0, at);
    count += at;
    if (whole <= 0) {
        text[length++] = '0';
        whole = 0;
    }
    for (at = 0;; ++at) {
        if (at == whole && (places > 0 || alternate)) text[length++] = '.';
        if (at >= whole && at >= whole + places) break;
        text[length++] = '0' + (at < count ? digits[at] : 0);
    }
    if (scientific) {
        unsigned char exponent = point > 0 ? point - 1 : 1 - point, tens = '0';
        for (; exponent >= 10; exponent -= 10) ++tens;
        text[length++] = upper ? 'E' : 'e';
        text[length++] = point > 0 ? '+' : '-';
        text[length++] = tens;
        text[length++] = '0' + exponent;
    }
    text[length] = 0;
    return text;
}
