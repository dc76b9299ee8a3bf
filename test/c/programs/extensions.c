#include <limits.h>
#include <stdarg.h>
#include <stdint.h>
#include "check.h"

#if __BYTE_ORDER__ != __ORDER_LITTLE_ENDIAN__ || __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__ || !defined __SIZE_TYPE__
#error
#endif
#if !__has_builtin(__builtin_clzll) || __has_builtin(__builtin_apply) || __INT_MAX__ != INT_MAX || (1 ? __CHAR_BIT__ : (0, 1)) != 8
#error
#endif

#define IS(value, type) _Static_assert(_Generic(value, type: 1, default: 0), #value " is " #type)
#define MAX(a, b) __extension__({ __auto_type a_ = (a); typeof(b) b_ = (b); a_ > b_ ? a_ : b_; })

static const short table[3] = { 0 };
enum Colour { red };
IS(table[0], short);
IS(table, const short *);
IS(+table[0], int);
IS('a', int);
IS(*"a", char);
IS(1.0f + 1, float);
IS(1.0f + 1.0L, long double);
IS(1 + 1ULL, unsigned long long);
IS(sizeof 1, __SIZE_TYPE__);
IS((uint8_t)1, __UINT8_TYPE__);
IS((int_fast64_t)1, __INT_FAST64_TYPE__);
IS(__UINT32_MAX__, uint32_t);
IS((enum Colour)red, enum Colour);
IS(u8, unsigned char (*)(unsigned char));
IS((typeof_unqual(table[0]) *)0, short *);
_Static_assert(_Generic(0, short: 0, unsigned: 0, const int: 0, int: 1) && _Generic(*table, int: 0, default: 1), "");
_Static_assert(_Generic("", unsigned char *: 0, const char *: 0, char *: 1) && sizeof(typeof(table)) == 6, "");
_Static_assert(__builtin_types_compatible_p(const int, int) && !__builtin_types_compatible_p(char, unsigned char), "");
_Static_assert(__builtin_popcountll(-1) == 64 && __builtin_ctz(8) == 3 && __builtin_bswap32(0x12345678) == 0x78563412, "");
_Static_assert((0 ?: 5) == 5 && (3 ?: 5) == 3 && __builtin_constant_p(1 + 2) && __builtin_choose_expr(0, "", 1), "");

static int find(int wanted)
{
    for (int i = 0; i < 9; ++i) i += ({ if (i == wanted) return i; if (i == 7) break; if (i < 2) continue; 1; });
    return -1;
}

static int expressions(void)
{
    int n = i16(2), other = 0;
    struct Point { int x, y, z; };
    CHECK(MAX(n++, 1) == 2 && n == 3 && MAX(-1L, MAX(i32(70000), n)) == 70000);
    CHECK(n + ({ int total = 0; for (int i = 0; i <= 4; ++i) total += i; total; }) * n == 33);
    CHECK(({ struct Point it = { 1, 2, n }; it; }).z == 3 && ({ again: if (++other < 5) goto again; other; }) == 5);
    CHECK(find(1) == 1 && find(3) == -1 && find(4) == 4);
    CHECK((n++ ?: 9) == 3 && n == 4 && (u8(0) ?: n) == 4 && *((char *)u16(0) ?: "x") == 'x');
    _Generic(n++, int: other, default: n) = 8;
    CHECK(other == 8 && n == 4 && sizeof __FUNCTION__ == 12 && !__builtin_constant_p(n));
    return 0;
}

static int kind(int c)
{
    switch (c) {
    case -9 ... -1: return 1;
    case '0' ... '9': case 1000 ... INT_MAX: return 2;
    case 5: case 6 ... 6: return 3;
    }
    return 0;
}

static const struct { char tag; int cells[2][3]; } boards[] = { [0 ... 2].cells[0 ... 1][1 ... 2] = 7, [1 ... 2] = { 4 }, { 5 } };

static struct Pair { char tag; int value; } pairs[] = { (struct Pair){ 1, 2 }, (struct Pair){ .value = 3 } };

static int ranges(void)
{
    static struct Pair own = (struct Pair){ 4, 5 };
    CHECK(pairs[u8(0)].tag == 1 && !pairs[1].tag && pairs[1].value == 3 && own.value == 5);
    CHECK(kind(i16(-9)) == 1 && kind(i16(-1)) == 1 && !kind(i16(-10)) && !kind(i16(0)) && kind(i16(6)) == 3);
    CHECK(kind(i16('9')) == 2 && !kind(i16('9' + 1)) && kind(i16(INT_MAX)) == 2 && !kind(i16(INT_MIN)));
    CHECK(boards[u8(0)].cells[0][1] == 7 && boards[0].cells[1][2] == 7 && !boards[0].cells[1][0]);
    CHECK(boards[u8(1)].tag == 4 && !boards[1].cells[0][1] && !boards[2].cells[1][2] && boards[3].tag == 5);
    return 0;
}

static long long total(int count, ...)
{
    __builtin_va_list list, copy;
    long long sum;
    __builtin_va_start(list, count);
    __builtin_va_copy(copy, list);
    sum = __builtin_va_arg(list, int);
    sum += __builtin_va_arg(list, long long);
    sum += __builtin_va_arg(list, long);
    va_end((++sum, list));
    return sum - 1 + __builtin_va_arg(copy, int);
}

static int built_ins(void)
{
    unsigned char small;
    CHECK(__builtin_popcount(u16(0xF0F1)) == 9 && __builtin_clz(u16(0x100)) == 7 && __builtin_ffsl(u32(0x80000)) == 20);
    CHECK(__builtin_add_overflow(u8(200), 56, &small) && small == 0 && !__builtin_mul_overflow(i8(-5), -51, &small));
    CHECK(__builtin_expect(small == 255, 0) && total(3, 1, 0x100000000, 70000L) == 0x100011172);
    CHECK(__builtin_offsetof(typeof(boards[0]), cells[1][u8(2)]) == 11);
    CHECK(__builtin_isinf(-__builtin_inff() * u8(1)) && __builtin_isnan(__builtin_nan("")) && __builtin_isfinite(u8(1)));
    CHECK(__builtin_signbit(-0.0 * u8(1)) && !__builtin_signbitf(2));
    if (small != 255) __builtin_unreachable();
    return 0;
}

int main(void)
{
    RUN(expressions);
    RUN(ranges);
    RUN(built_ins);
    return 0;
}
