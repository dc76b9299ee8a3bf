#include <ctype.h>
#include <stdio.h>
#include "float/text.h"
#include "scan.h"

#define NOTHING (-2)

/* scan64.c compiles this file again, for long long. */
#ifndef WIDEST
#define WIDEST long
#endif

int _scan_ahead;

static int (*source)(void);
static const char *format;
static unsigned consumed, width;
/* The size of an integer's target, and whether the field has given anything yet. */
static unsigned char size, matched;
/* The next character. It is 0 at the end of the input or the field, as well as for a zero byte. */
static char next;
/* NULL while a field is skipped. */
static char *target;
static union {
    unsigned WIDEST integer;
    float real;
    unsigned char bytes[sizeof(WIDEST)];
} value;

/* Sets `next`, and returns whether there is one. Input is read only when it is looked at. */
static unsigned char look(void)
{
    next = 0;
    if (!width) return 0;
    if (_scan_ahead == NOTHING) _scan_ahead = source();
    if (_scan_ahead < 0) return 0;
    next = _scan_ahead;
    return 1;
}

static void take(void)
{
    _scan_ahead = NOTHING;
    ++consumed;
    --width;
}

/* Takes the next character if it is `wanted`, in either case. */
static unsigned char accept(char wanted)
{
    look();
    if (tolower(next) != wanted) return 0;
    take();
    return 1;
}

static void skip_spaces(void)
{
    while (look(), isspace(next)) {
        take();
        ++width;
    }
}

static void store(void)
{
    unsigned char index;
    if (target)
        for (index = 0; index != size; ++index) target[index] = value.bytes[index];
}

static void scan_integer(unsigned char radix)
{
    unsigned char negative = accept('-'), digit;
    if (!negative) accept('+');
    value.integer = 0;
    if ((matched = accept('0')) != 0) {
        if (!(radix & 15) && accept('x')) radix = 16;
        if (!radix) radix = 8;
    }
    if (!radix) radix = 10;
    while (look(), isxdigit(next) && (digit = next > '9' ? (next & 7) + 9 : next & 15) < radix) {
        value.integer = value.integer * radix + digit;
        matched = 1;
        take();
    }
    if (negative) value.integer = -value.integer;
}

/* Gathers what may be part of a number, an infinity or a NaN, for strtod to judge. */
static void scan_float(void)
{
    static char text[48];
    static char *end;
    static unsigned char length, has_point, exponent_at, spelt;
    static const char *word;
    length = has_point = exponent_at = spelt = 0;
    word = NULL;
    for (; look() && length < sizeof text - 1; take()) {
        char c = tolower(next);
        if (!word && !matched && !has_point) word = c == 'i' ? "infinity" : c == 'n' ? "nan" : NULL;
        if (word) {
            if (!c || c != word[spelt++]) break;
        } else if (c == '+' || c == '-') {
            if (length != exponent_at) break;
        } else if (c == '.') {
            if (has_point++) break;
        } else if (c == 'e') {
            if (exponent_at || !matched) break;
            has_point = exponent_at = length + 1;
        } else if (isdigit(c)) {
            matched = 1;
        } else {
            break;
        }
        text[length++] = c;
    }
    text[length] = 0;
    size = sizeof value.real;
    if (!__float_scanner) return;
    value.real = __float_scanner(text, &end);
    matched = end != text;
}

/* Whether the set after a '[' holds `next`. Leaves `set_end` after its ']'. */
static const char *set_end;
static unsigned char in_set(void)
{
    const char *at = format;
    unsigned char inverted = *at == '^', found = 0;
    at += inverted;
    do {
        char first = *at, last = first;
        if (!first) break;
        if (*++at == '-' && at[1] && at[1] != ']') {
            last = at[1];
            at += 2;
        }
        if (next >= first && next <= last) found = 1;
    } while (*at != ']');
    set_end = *at ? at + 1 : at;
    return found ^ inverted;
}

static void scan_text(char conversion)
{
    while (look() && (conversion == 'c' || (conversion == 's' ? !isspace(next) : in_set()))) {
        if (target) *target++ = next;
        matched = 1;
        take();
    }
    if (conversion == '[') format = set_end;
    if (conversion != 'c' && target && matched) *target = 0;
}

int _scan(const char *specification, va_list arguments, int (*get)(void))
{
    static va_list list;
    static unsigned char assigned, converted, skipped;
    static char c;
    format = specification;
    list = arguments;
    source = get;
    _scan_ahead = NOTHING;
    consumed = assigned = converted = 0;
    while ((c = *format++) != 0) {
        width = 1;
        if (isspace(c)) {
            skip_spaces();
            continue;
        }
        if (c == '%' && *format == '%') {
            ++format;
            skip_spaces();
        } else if (c == '%') {
            format += skipped = *format == '*';
            target = skipped ? NULL : va_arg(list, char *);
            for (width = 0; c = *format++, isdigit(c);) width = width * 10 + (c & 15);
            for (size = 2;; c = *format++) {
                if (c == 'h') size = format[-2] == 'h' ? 1 : 2;
                else if (sizeof(WIDEST) > 4 && c == 'l' && format[-2] == 'l') size = sizeof(WIDEST);
                else if (c == 'l' || c == 'j' || c == 'L') size = 4;
                else if (c != 'z' && c != 't') break;
            }
            if (!width) width = c == 'c' ? 1 : -1;
            matched = 0;
            c = tolower(c);
            if (c == 'n') {
                value.integer = consumed;
                store();
                continue;
            }
            if (c != 'c' && c != '[') skip_spaces();
            switch (c) {
            case 'c': case 's': case '[': scan_text(c); size = 0; break;
            case 'd': case 'u': scan_integer(10); break;
            case 'i': scan_integer(0); break;
            case 'o': scan_integer(8); break;
            case 'x': case 'p': scan_integer(16); break;
            case 'e': case 'f': case 'g': scan_float(); break;
            }
            if (!matched) break;
            store();
            converted = 1;
            if (!skipped) ++assigned;
            continue;
        }
        if (look(), next != c) break;
        take();
    }
    return c && !converted && _scan_ahead == EOF ? EOF : assigned;
}
