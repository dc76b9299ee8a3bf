#include <errno.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include "../programs/check.h"

static char text[40];
static int values[120];

static int compare(const void *a, const void *b) { return *(const int *)a - *(const int *)b; }

static int conversions(void)
{
    char *end;
    CHECK(!strcmp(itoa(-32767, text, 10), "-32767") && !strcmp(itoa(0, text, 10), "0") && !strcmp(itoa(-1, text, 16), "FFFF"));
    CHECK(!strcmp(utoa(2560, text, 10), "2560") && !strcmp(utoa(5, text, 2), "101") && !strcmp(utoa(35, text, 36), "Z"));
    CHECK(!strcmp(ltoa(LONG_MIN, text, 10), "-2147483648") && !strcmp(ultoa(ULONG_MAX, text, 10), "4294967295"));
    CHECK(!strcmp(ltoa(-65536L, text, 10), "-65536") && !strcmp(ultoa(0x10000000, text, 16), "10000000"));
    CHECK(atoi(" \t-123x") == -123 && atoi("+32767") == 32767 && atoi("x") == 0 && atol("-100000") == -100000);
    CHECK(strtol(" -0x1Fg", &end, 0) == -31 && *end == 'g' && strtol("017", NULL, 0) == 15 && strtol("zZ", NULL, 36) == 1295);
    CHECK(strtol("0x", &end, 16) == 0 && *end == 'x' && strtol(" -", &end, 10) == 0 && *end == ' ');
    CHECK(strtol("-2147483648", NULL, 10) == LONG_MIN && strtoul("4294967295", NULL, 10) == ULONG_MAX && errno == 0);
    CHECK(strtol("2147483648", NULL, 10) == LONG_MAX && errno == ERANGE && strtol("-99999999999", NULL, 10) == LONG_MIN);
    errno = 0;
    CHECK(strtoul("4294967296", &end, 10) == ULONG_MAX && errno == ERANGE && !*end);
    return 0;
}

int main(void)
{
    div_t parts;
    unsigned char i, seen[16];
    int first = rand(), sum = 0, missing = 2000;
    RUN(conversions);
    CHECK(abs(i16(-256)) == 256 && abs(i16(7)) == 7 && labs(i32(-65536L)) == 65536L && labs(i32(-70001L)) == 70001L);
    parts = div(i16(-1000), 7);
    CHECK(parts.quot == -142 && parts.rem == -6);
    parts = div(i16(1000), -300);
    CHECK(parts.quot == -3 && parts.rem == 100);
#ifdef __HOT65__
    CHECK(ldiv(i32(-100000), 7).quot == -14285 && ldiv(i32(-100000), 7).rem == -5);
#endif
    srand(1);
    CHECK(rand() == first);
    memset(seen, 0, sizeof seen);
    for (i = 0; i < 120; ++i) {
        int value = rand();
        CHECK(value >= 0);
        seen[value >> 12] = seen[8 + (value & 7)] = 1;
        sum += values[i] = value % 200;
    }
    CHECK(!memchr(seen, 0, sizeof seen));
    qsort(values, 0, sizeof *values, compare);
    qsort(values, 120, sizeof *values, compare);
    for (i = 0; i < 120; ++i) {
        sum -= values[i];
        CHECK(i == 0 || values[i - 1] <= values[i]);
        CHECK(*(int *)bsearch(&values[i], values, 120, sizeof *values, compare) == values[i]);
    }
    CHECK(sum == 0 && !bsearch(&missing, values, 120, sizeof *values, compare));
    return 0;
}
