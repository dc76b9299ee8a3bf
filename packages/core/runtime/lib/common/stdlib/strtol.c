#include <ctype.h>
#include <errno.h>
#include <stdlib.h>

/* strtoll.c compiles this file again, for long long. */
#ifndef INTEGER
#define INTEGER long
#endif
#define UNSIGNED_MAX (~(unsigned INTEGER)0)

static unsigned INTEGER magnitude;
static unsigned char negative, overflowed;

/* 36 or more for what is no digit. */
static unsigned char digit_value(char c)
{
    unsigned char digit = c - '0';
    if (digit < 10) return digit;
    digit = tolower(c) - 'a';
    return digit < 26 ? digit + 10 : 36;
}

static void scan(const char *text, char **end, unsigned char radix)
{
    const char *at = text;
    unsigned char digit;
    magnitude = overflowed = 0;
    while (isspace(*at)) ++at;
    negative = *at == '-';
    if (negative || *at == '+') ++at;
    if ((radix == 0 || radix == 16) && at[0] == '0' && tolower(at[1]) == 'x' && digit_value(at[2]) < 16) {
        radix = 16;
        at += 2;
    }
    if (radix == 0) radix = *at == '0' ? 8 : 10;
    while ((digit = digit_value(*at)) < radix) {
        /* Byte by byte, so that the last carry shows an overflow. */
        unsigned char *bytes = (unsigned char *)&magnitude;
        unsigned char i;
        for (i = 0; i < sizeof magnitude; ++i) {
            unsigned sum = (unsigned)bytes[i] * radix + digit;
            bytes[i] = sum;
            digit = sum >> 8;
        }
        overflowed |= digit;
        text = ++at;
    }
    if (end) *end = (char *)text;
}

unsigned INTEGER strtoul(const char *text, char **end, int radix)
{
    scan(text, end, radix);
    if (!overflowed) return negative ? -magnitude : magnitude;
    errno = ERANGE;
    return UNSIGNED_MAX;
}

INTEGER strtol(const char *text, char **end, int radix)
{
    unsigned INTEGER value = strtoul(text, end, radix);
    unsigned INTEGER limit = UNSIGNED_MAX / 2 + negative;
    if (!overflowed && magnitude <= limit) return value;
    errno = ERANGE;
    return limit;
}
