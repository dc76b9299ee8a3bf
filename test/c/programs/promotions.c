/* Integer promotions and conversions with a 16-bit int. */
#include "check.h"
#pragma warn(const-comparison, off)

static int narrow_operands(void)
{
    unsigned char a = u8(200), b = u8(100);
    signed char c = i8(-100), d = i8(-128);
    CHECK(a + b == 300 && b - a == -100 && a * b == 20000);
    CHECK((unsigned char)(a + b) == 44 && (a + b) >> 1 == 150 && (a + b) / 2 == 150);
    CHECK(~a == -201 && -a == -200 && a << 4 == 3200);
    CHECK(c + d == -228 && -d == 128 && d / i8(-1) == 128 && c * d == 12800);
    CHECK(c < a && c != (unsigned char)c && (unsigned char)c == 156);
    CHECK((c & 0xFF00) == 0xFF00 && (c >> 2) == -25 && (c ^ a) == -172);
    CHECK(b - a < 0 && (b - a) >> 8 == -1 && a > -1 && !(a == 456) && c > -200);
    CHECK(sizeof(a + b) == 2 && sizeof(+a) == 2 && sizeof(a) == 1 && sizeof('a') == 2);
    return 0;
}

static int mixed_signs(void)
{
    int minus = i16(-1);
    unsigned one = u16(1);
    CHECK(minus > one && minus < i32(1) && minus == u16(0xFFFF) && minus != i32(0xFFFF));
    CHECK(minus / u16(2) == 0x7FFF && minus / i32(2) == 0 && minus > u32(0xFFFFFFFE));
    CHECK(one - 2 > 0 && one - 2L < 0 && -one == 65535U);
    CHECK((long)(minus + one + 0xFFFF) == 65535 && (unsigned long)minus == 0xFFFFFFFF);
    CHECK((u8(1) ? minus : one) > 0 && (u8(1) ? minus : 1L) < 0);
    CHECK((long)(unsigned)i8(-2) == 65534 && (long)i8(-2) == -2);
    return 0;
}

static int constants(void)
{
    CHECK(sizeof(32767) == 2 && sizeof(32768) == 4 && sizeof(0x8000) == 2 && sizeof(0x10000) == 4);
    CHECK(sizeof(1L) == 4 && sizeof(65535U) == 2 && 010 == 8 && 0b101 == 5);
    CHECK('\n' == 10 && '\377' == 255 && '\x41' == 65 && '\'' == 39);
    CHECK(-7 / 2 == -3 && -7 % 2 == -1 && (signed char)0x180 == -128);
    return 0;
}

static int compound(void)
{
    unsigned char a = u8(250);
    signed char s = i8(-7);
    unsigned u = u16(40000U);
    long l = i32(-5);
    CHECK((a += 10) == 4 && (a -= 5) == 255 && a++ == 255 && a == 0 && --a == 255);
    a /= i16(-1);
    CHECK(a == 1);
    s /= u8(2);
    CHECK(s == -3);
    s >>= 1;
    CHECK(s == -2);
    u /= i32(-2);
    CHECK(u == 45536U);
    l *= u16(60000U);
    CHECK(l == -300000);
    l %= i8(7);
    CHECK(l == -1 && (a = i16(0x1234)) == 0x34 && (s = u8(200)) == -56);
    return 0;
}

int main(void)
{
    RUN(narrow_operands);
    RUN(mixed_signs);
    RUN(constants);
    RUN(compound);
    return 0;
}
