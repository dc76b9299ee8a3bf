/* Conventions, recursion, pointers to functions, variable arguments and old-style definitions. */
#include <stdarg.h>
#include "check.h"

static long __cdecl__ mixed(char a, long b, signed char c, unsigned d) { return a + b * c + d; }
static long __fastcall__ last_long(int a, long b) { return b - a; }
static signed char negative(void) { return i8(-3); }
static int add(int a, int b) { return a + b; }
static int subtract(int a, int b) { return a - b; }
static int (*const table[])(int, int) = { add, &subtract };
static int (*pick(int which))(int, int) { return table[which]; }

static int old_style(a, b, c) char a; long c; { return a + b + (int)(c >> 16); }

static unsigned fibonacci(unsigned char n) { return n < 2 ? n : fibonacci(n - 1) + fibonacci(n - 2); }
static int odd(unsigned n);
static int even(unsigned n) { return n == 0 || odd(n - 1); }
static int odd(unsigned n) { return n != 0 && even(n - 1); }

static int nested(int depth, int *outer)
{
    int mine[3];
    mine[0] = mine[2] = depth;
    mine[1] = *outer + 1;
    if (depth) *outer += nested(depth - 1, &mine[1]);
    return mine[0] + mine[1] - mine[2];
}

static int apply(int (*f)(int), int n) { int kept = n * 3; return f(n) + kept; }
static int reenter(int n) { return n ? apply(reenter, n - 1) + 1 : 0; }

static long sum_list(const char *kinds, va_list list)
{
    long sum = 0;
    for (; *kinds; ++kinds) sum += *kinds == 'l' ? va_arg(list, long) : *kinds == 'p' ? *va_arg(list, int *) : va_arg(list, int);
    return sum;
}

static long sum(int scale, const char *kinds, ...)
{
    va_list list;
    long result;
    va_start(list, kinds);
    result = sum_list(kinds, list);
    va_end(list);
    return result * scale;
}

static int counter(void) { static int count = 10; return count++; }

int main(void)
{
    long (__cdecl__ *by_cdecl)(char, long, signed char, unsigned) = u8(1) ? mixed : 0;
    long (*variadic)(int, const char *, ...) = u8(1) ? sum : 0;
    int seed = i16(1);
    CHECK(mixed(u8(200), i32(100000), i8(-2), u16(50000U)) == -149800 && by_cdecl(1, 2, 3, 4) == 11);
    CHECK(last_long(i16(-1), i32(0xFFFFFF)) == 0x1000000 && negative() == -3);
    CHECK(pick(u8(1))(9, 4) == 5 && (**table[u8(0)])(9, 4) == 13 && pick(u8(0)) == add);
    CHECK(add(add(1, i16(2)), subtract(add(i16(3), 4), add(i16(5), 6))) == -1);
    CHECK(old_style(i16(0x101), 2, 0x30000L) == 6);
    CHECK(fibonacci(u8(12)) == 144 && even(u16(30)) && odd(u16(31)));
    CHECK(nested(i16(3), &seed) == 6 && seed == 9);
    CHECK(reenter(i16(4)) == 22);
    CHECK(sum(1, "") == 0 && sum(2, "ilip", i8(-1), i32(70000), u8(200), &seed) == 140416);
    CHECK(variadic(1, "li", sum(1, "ii", 1, 2), 4) == 7);
    counter();
    CHECK(counter() == 11);
    return 0;
}
