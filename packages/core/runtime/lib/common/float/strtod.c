/* Correctly rounded, however many digits there are. */
#include <ctype.h>
#include <errno.h>
#include <math.h>
#include <string.h>
#include "bits.h"
#include "exact.h"

#define NO_DIGIT 16
#define FARTHEST 2000

static const char *next;

static unsigned char digit_of(char character)
{
    if (isdigit(character)) return character - '0';
    return isxdigit(character) ? tolower(character) - 'a' + 10 : NO_DIGIT;
}

static unsigned char accept(const char *word)
{
    unsigned char length = 0;
    for (; word[length]; ++length)
        if (tolower(next[length]) != word[length]) return 0;
    next += length;
    return 1;
}

/* Returns whether it is a minus. */
static unsigned char read_sign(void)
{
    return !accept("+") && accept("-");
}

static int read_exponent(const char *letter)
{
    const char *start = next;
    int exponent = 0;
    unsigned char negative;
    if (!accept(letter)) return 0;
    negative = read_sign();
    if (!isdigit(*next)) next = start;
    else
        for (; isdigit(*next); ++next)
            if (exponent < FARTHEST / 10) exponent = exponent * 10 + (*next - '0');
    return negative ? -exponent : exponent;
}

/* In each of these, the digits run from `first` to just before `end`, and `whole` of them stand before the point. */
static float from_hex(const char *first, const char *end, int whole)
{
    unsigned long mantissa = 0;
    int exponent = whole * 4;
    for (; first < end; ++first) {
        if (*first == '.') continue;
        if (mantissa >> 28) mantissa |= *first != '0';
        else {
            mantissa = mantissa << 4 | digit_of(*first);
            exponent -= 4;
        }
    }
    return __float_scale(exponent + read_exponent("p"), mantissa);
}

static float from_decimal(const char *first, const char *end, int whole)
{
    unsigned char inexact = 0, top = EXACT_BYTES - 1, at;
    unsigned long mantissa;
    whole += read_exponent("e");
    memset(__exact, 0, EXACT_BYTES);
    for (; whole > 0; --whole) {
        if (first < end && *first == '.') ++first;
        if (__exact_times_ten(FRACTION_BYTES, EXACT_BYTES, first < end ? *first++ - '0' : 0)) return INFINITY;
    }
    while (end > first)
        if (*--end != '.') inexact |= __exact_by_ten(0, FRACTION_BYTES, *end - '0');
    for (whole = whole < -50 ? -50 : whole; whole < 0; ++whole) inexact |= __exact_by_ten(0, FRACTION_BYTES, 0);
    while (top > 3 && !__exact[top]) --top;
    top -= 3;
    for (at = 0; at < top; ++at) inexact |= __exact[at];
    mantissa = *(unsigned long *)(__exact + top);
    whole = (top - FRACTION_BYTES) * 8;
    /* Four bytes may hold only 25 bits, and then the lowest is needed for rounding. */
    if (!(mantissa & SIGN)) {
        mantissa <<= 1;
        --whole;
    }
    return __float_scale(whole, mantissa | (inexact != 0));
}

/* Leaves `next` null if there is no number. */
static float read_magnitude(void)
{
    const char *first, *point = NULL;
    unsigned char base = 10, any = 0, seen = 0;
    float value;
    if (accept("inf")) {
        accept("inity");
        return INFINITY;
    }
    if (accept("nan")) {
        if (*next == '(' && (first = strchr(next, ')'))) next = first + 1;
        return NAN;
    }
    if (next[0] == '0' && tolower(next[1]) == 'x' && isxdigit(next[2 + (next[2] == '.')])) {
        next += 2;
        base = 16;
    }
    for (first = next;; ++next) {
        if (*next == '.' && !point) point = next;
        else if (digit_of(*next) >= base) break;
        else {
            seen = 1;
            any |= *next != '0';
        }
    }
    if (!seen) {
        next = NULL;
        return 0;
    }
    value = (base == 16 ? from_hex : from_decimal)(first, next, (point ? point : next) - first);
    if (any && (!value || isinf(value))) errno = ERANGE;
    return value;
}

double strtod(const char *text, char **end)
{
    unsigned char negative;
    float value;
    for (next = text; isspace(*next);) ++next;
    negative = read_sign();
    value = read_magnitude();
    if (end) *end = (char *)(next ? next : text);
    return negative && next ? -value : value;
}

float strtof(const char *text, char **end)
{
    return strtod(text, end);
}

long double strtold(const char *text, char **end)
{
    return strtod(text, end);
}

double atof(const char *text)
{
    return strtod(text, NULL);
}
