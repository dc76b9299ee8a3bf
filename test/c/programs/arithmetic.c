/* Every operator at every width, on values at the edges, against identities and slow but plain loops. */
#include "check.h"

static const unsigned long edges[] = {
    0, 1, 2, 7, 0x7F, 0x80, 0xFF, 0x100, 0x7FFF, 0x8001, 0xFFFF, 0x10000, 0x12345678, 0x80000001, 0xFFFFFF80, 0xFFFFFFFF
};
#define COUNT (sizeof edges / sizeof *edges)

static unsigned long product(unsigned long a, unsigned long b)
{
    unsigned long sum = 0;
    for (; b; b >>= 1, a += a) if (b & 1) sum += a;
    return sum;
}

#define PAIR(name, U, S, TOP)                                                            \
    static int name(U a, U b)                                                            \
    {                                                                                    \
        S c = a, d = b;                                                                  \
        CHECK((U)(a * b) == (U)product(a, b));                                           \
        CHECK((U)(a + b) == (U)((a ^ b) + ((a & b) << 1)) && (U)(a - b) == (U)(a + ~b + 1)); \
        CHECK((a | b) == ((a ^ b) ^ (a & b)));                                           \
        CHECK((a < b) + (a == b) + (a > b) == 1 && (a <= b) != (a > b) && (a >= b) != (a < b)); \
        CHECK((c < d) == ((U)(a ^ TOP) < (U)(b ^ TOP)) && (c >= d) != (c < d) && (c <= d) == (d >= c)); \
        if (!b) return 0;                                                                \
        CHECK((U)(a / b * b + a % b) == a && a % b < b);                                 \
        if (a == TOP) return 0;                                                          \
        CHECK((S)(c / d * d + c % d) == c && (c % d == 0 || (c % d < 0) == (c < 0)));    \
        return 0;                                                                        \
    }
PAIR(pair8, unsigned char, signed char, 0x80)
PAIR(pair16, unsigned, int, 0x8000)
PAIR(pair32, unsigned long, long, 0x80000000)

#define DIVIDE(n) \
    CHECK(u / n == u / u16(n) && u % n == u % u16(n) && u * n == u * u16(n)); \
    CHECK(s / n == s / i16(n) && s % n == s % i16(n)); \
    CHECK(b / n == b / i16(n) && b % n == b % i16(n) && b * n##U == b * u16(n)); \
    CHECK(l / n == l / i32(n) && l % n == l % i32(n));
#define SHIFT(n) \
    CHECK(u << n == u << u8(n) && u >> n == u >> u8(n) && s >> n == s >> u8(n) && b >> n == b >> u8(n)); \
    CHECK(w << (n + 9) == w << u8(n + 9) && w >> (n + 16) == w >> u8(n + 16) && l >> n == l >> u8(n));

static int by_constants(unsigned long w)
{
    long l = w;
    unsigned u = w;
    int s = w;
    unsigned char b = w;
    DIVIDE(2) DIVIDE(3) DIVIDE(10) DIVIDE(16) DIVIDE(40) DIVIDE(256) DIVIDE(1000)
    SHIFT(1) SHIFT(4) SHIFT(7) SHIFT(8) SHIFT(9) SHIFT(15)
    return 0;
}

static int shifts(unsigned long value)
{
    unsigned long left = value, right = value;
    long arithmetic = value;
    unsigned char n;
    for (n = 0; n < 32; ++n) {
        CHECK(value << n == left && value >> n == right && (long)value >> n == arithmetic);
        if (n < 16) CHECK((unsigned)value << n == (unsigned)left);
        left += left;
        right /= 2;
        arithmetic = (arithmetic - (arithmetic & 1)) / 2;
    }
    return 0;
}

int main(void)
{
    unsigned char i, j;
    int failed;
    for (i = 0; i < COUNT; ++i) {
        unsigned long a = u32(edges[i]);
        if ((failed = by_constants(a)) || (failed = shifts(a))) return failed;
        for (j = 0; j < COUNT; ++j)
            if ((failed = pair8(a, edges[j])) || (failed = pair16(a, edges[j])) || (failed = pair32(a, edges[j]))) return failed;
    }
    return 0;
}
