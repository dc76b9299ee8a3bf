/* Loops, switches, jumps and the order of short-circuit operators. */
#include "check.h"

static unsigned trace;
static int note(int digit, int result) { trace = trace * 10 + digit; return result; }

static int short_circuits(void)
{
    int yes = i16(256), no = i16(0);
    CHECK((note(1, no) && note(2, yes) || note(3, yes) && !note(4, no)) == 1 && trace == 134);
    trace = 0;
    note(1, yes) || note(2, yes);
    note(3, yes) && note(4, no);
    no ? note(5, 0) : note(6, 0);
    CHECK(trace == 1346);
    CHECK((yes && i32(0x10000)) + (no || yes) + !yes + !!yes == 3);
    CHECK((no ? 1 : yes ? 2 : 3) == 2 && (no++, no++, no) == 2);
    return 0;
}

static int classify(long value)
{
    int result = 0;
    switch (value) {
    case -1: result += 1;
    case 0xFFFF: result += 2; break;
    default: result += 4;
    case 0x10000: result += 8; break;
    case 0: { case 1: return 16; }
    }
    return result;
}

static int dense(unsigned char c)
{
    switch (c) {
    case 3: return 30; case 4: return 41; case 5: return 52; case 6: case 7: return 67;
    case 9: return 90; case 10: return 11; case 11: return 12; case 12: return 14; case 255: return -1;
    }
    return 0;
}

static void duff(char *to, const char *from, int count)
{
    int rounds = (count + 3) / 4;
    switch (count % 4) {
    case 0: do { *to++ = *from++;
    case 3:      *to++ = *from++;
    case 2:      *to++ = *from++;
    case 1:      *to++ = *from++;
            } while (--rounds > 0);
    }
}

static int switches(void)
{
    static char copy[8];
    int sum = 0, i;
    CHECK(classify(i32(-1)) == 3 && classify(i32(0xFFFF)) == 2 && classify(i32(7)) == 12);
    CHECK(classify(i32(0x10000)) == 8 && classify(i32(0)) == 16 && classify(i32(1)) == 16);
    for (i = 0; i < i16(256); ++i) sum += dense(i);
    CHECK(sum == 383);
    duff(copy, "abcdefg", i16(6));
    CHECK(copy[0] == 'a' && copy[5] == 'f' && copy[6] == 0);
    for (sum = i = 0; i < 6; ++i) {
        switch (i8(i - 2)) { case -2: continue; case 1: switch (i) { case 3: sum += 100; break; } default: break; }
        ++sum;
    }
    CHECK(sum == 105);
    return 0;
}

static int loops(void)
{
    unsigned char c = u8(0);
    signed char s;
    unsigned n = 0, a = u16(1), b = u16(2), t;
    int i;
    do ++n; while (--c);
    CHECK(n == 256);
    for (s = i8(5); s >= 0; --s) ++n;
    for (c = u8(250); c != 4; ++c) ++n;
    for (i = i16(-300); i <= 300; i += 100) ++n;
    while (i16(0)) ++n;
    CHECK(n == 279 && s == -1 && i == 400);
    for (c = 0; c < u8(5); ++c) { t = a; a = b; b = t; }
    CHECK(a == 2 && b == 1);
    i = 0;
    do { if (++i & 1) continue; n += i; } while (i < 5);
    CHECK(n == 285);
    if (u8(1)) goto inside;
    for (i = 0; i < 8; ++i) {
        n += 100;
inside: if (++n > 480) goto out;
    }
out:
    CHECK(n == 488 && i == 7);
    return 0;
}

int main(void)
{
    RUN(short_circuits);
    RUN(switches);
    RUN(loops);
    return 0;
}
