#include <limits.h>
#include <stdarg.h>
#include <stdint.h>
#include "check.h"

static volatile int64_t opaque_i64;
static int64_t i64(int64_t value) { opaque_i64 = value; return opaque_i64; }
static uint64_t u64(uint64_t value) { return i64(value); }

_Static_assert(sizeof(long long int) == 8 && sizeof 1LL == 8 && sizeof 4294967296 == 8 && sizeof 4294967295 == 4, "");
_Static_assert(9007199254740993LL - 9007199254740992LL == 1 && LLONG_MIN < LLONG_MAX && ULLONG_MAX > LLONG_MAX, "");
_Static_assert(-7LL / 2 == -3 && -7LL % 2 == -1 && -1LL >> 40 == -1 && 1ULL << 63 >> 62 == 2 && -1LL < 1UL, "");
_Static_assert((unsigned char)0x123456789ABCDEF1 == 0xF1 && (_Bool)0x100000000 && !(0x100000000 & 0xFFFFFFFF), "");
_Static_assert((long long)-3000000000 < 0 && 1LL * (3000000000 * -4 + 1) == -11999999999 && sizeof -3000000000 == 4, "");
#if ULLONG_MAX / 2 != LLONG_MAX || 1LL << 40 == 0 || LLONG_MIN >= 0 || LONG_MAX == 9223372036854775807
#error
#endif

static int arithmetic(void)
{
    uint64_t count = u64(0xFFFFFFFF);
    CHECK(++count == 0x100000000 && count-- == 0x100000000 && count == 0xFFFFFFFF);
    CHECK(u64(0x123456789) * u64(0xFEDCBA987) == 0x1FA00ACC59960A3F);
    CHECK(u64(ULLONG_MAX) / u64(0x8000000000000001) == 1 && u64(ULLONG_MAX) % u64(0x8000000000000001) == 0x7FFFFFFFFFFFFFFE);
    CHECK(i64(-1000000000000) / i64(7) == -142857142857 && i64(-1000000000000) % i64(-7) == -1);
    CHECK(i64(LLONG_MIN) >> u8(63) == -1 && u64(1) << i64(35) == 0x800000000 && u16(1) << u64(3) == 8);
    CHECK(u64(0x100000000) && !u64(0) && (u64(0x100000000) ? 1 : 0) && -i64(1) == ~0LL);
    return 0;
}

static int conversions(void)
{
    static const char text[] = "abc";
    CHECK((int64_t)i8(-2) == -2 && (uint64_t)u32(0xFFFFFFFF) == 0xFFFFFFFF && (int)i64(0x123456789) == 0x6789);
    CHECK(text[i64(2)] == 'c' && (const char *)(uint64_t)text == text);
    CHECK((float)i64(-0x10000010001) == -0x1.000002p40 && (float)u64(0x10000010000) == 0x1p40);
    CHECK((int64_t)(i16(-3) * 0x1p40) == -0x30000000000 && (uint64_t)(u8(3) * 0x1p62) == 0xC000000000000000);
    return 0;
}

static struct Fields { unsigned long long low : 3, middle : 41; long long high : 20; int64_t all; } fields = {
    5, 0x1FEDCBA9876, -3, LLONG_MIN + 1 };

static int bitFields(void)
{
    CHECK(sizeof fields == 16 && fields.low == 5 && fields.middle == 0x1FEDCBA9876 && fields.high == -3);
    CHECK((fields.middle = u64(-1)) == 0x1FFFFFFFFFF && ++fields.middle == 0);
    CHECK(fields.low == 5 && fields.high-- == -3 && fields.high == -4 && fields.all == -LLONG_MAX);
    return 0;
}

static int64_t sum(int count, ...)
{
    va_list list;
    int64_t total = 0;
    va_start(list, count);
    for (; count--; total *= va_arg(list, int)) total += va_arg(list, int64_t);
    return total;
}

static uint64_t factorial(uint64_t n) { return n ? n * factorial(n - 1) : 1; }
static int64_t difference(int64_t a, int64_t b) { return a - b; }

static int kind(int64_t value)
{
    switch (value) {
    case 0: return 1;
    case 0x100000000: return 2;
    case LLONG_MAX: return 3;
    case LLONG_MAX - 1: return 4;
    case -0x200000000 ... -5: return 5;
    default: return 0;
    }
}

static int calls(void)
{
    int64_t (*volatile subtract)(int64_t, int64_t) = difference;
    CHECK(factorial(u8(20)) == 2432902008176640000);
    CHECK(subtract(subtract(i64(1) << 40, 1), subtract(9, 7)) == 0xFFFFFFFFFD);
    CHECK(sum(2, 1LL << 40, 1, sum(1, -3LL, 1), 1) == 0xFFFFFFFFFD);
    CHECK(kind(i64(0)) == 1 && kind(i64(1) << 32) == 2 && kind(i64(LLONG_MAX)) == 3 && kind(i64(LLONG_MAX - 1)) == 4);
    CHECK(kind(i64(-5)) == 5 && kind(i64(-0x200000000)) == 5 && !kind(i64(-4)) && !kind(i64(-0x200000001)));
    return 0;
}

int main(void)
{
    RUN(arithmetic);
    RUN(conversions);
    RUN(bitFields);
    RUN(calls);
    return 0;
}
