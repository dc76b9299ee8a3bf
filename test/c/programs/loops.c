/* The edges of what the loop passes assume: whole pages, wrapping counters, early exits, and globals as counters. */
#include "check.h"

static unsigned char bytes[700], rows[9][40], small[8];
static unsigned words[300];
static struct { unsigned char a, b, c; } triples[85];
static unsigned char i;
static int j;
static unsigned char *cursor;

static int counts(void)
{
    unsigned total = 0, n;
    unsigned char k, limit = u8(0);
    signed char s;

    for (n = 0; n < 256; ++n) total += 3;
    CHECK(total == 768);
    k = u8(7);
    do total++; while (++k != 7);
    CHECK(total == 1024);
    k = 0;
    do total++; while (++k != limit);
    CHECK(total == 1280);
    for (s = -128; s < 127; ++s) total += s & 1;
    CHECK(total == 1407);
    for (j = i16(-3); j <= 3; ++j) total += j * j;
    CHECK(total == 1435 && j == 4);
    for (n = u16(0xfffe); n != 2; ++n) ++total;
    CHECK(total == 1439);
    return 0;
}

static int followers(void)
{
    unsigned n, sum = 0;
    unsigned char k, *p, *end = bytes + u16(600);

    for (n = 0; n < 700; ++n) bytes[n] = n % 251;
    for (p = bytes + u8(3); p != end; ++p) sum += *p;
    CHECK(sum == 1964U);
    for (n = 0; n < 300; ++n) words[n] = n * 217;
    for (n = u16(299), sum = 0; n; n -= 13) sum += words[n];
    CHECK(sum == 57700U);
    for (k = 0; k < 85; ++k) triples[k].c = k;
    for (k = 0, sum = 0; k < 85; ++k) sum += triples[k].c + triples[k].a;
    CHECK(sum == 3570);
    for (k = u8(8); k != 255; --k) rows[k][39] = k;
    for (k = 250, sum = 0; k != 5; ++k) sum += k * 40;
    CHECK(sum == 61000U && rows[8][39] == 8 && rows[1][39] == 1);
    return 0;
}

static unsigned char find(unsigned char wanted)
{
    for (i = 0; i < 8; ++i) {
        if (small[i] == wanted) return 1;
        if (small[i] > wanted) goto missing;
    }
    return 2;
missing:
    return 0;
}

static int globals(void)
{
    for (i = 0; i < 8; ++i) small[i] = 1 << i;
    CHECK(i == 8 && small[7] == 128);
    CHECK(find(u8(16)) == 1 && i == 4);
    CHECK(find(u8(5)) == 0 && i == 3);
    CHECK(find(u8(200)) == 2 && i == 8);
    for (cursor = bytes + 250; *cursor != u8(9); ++cursor);
    CHECK(cursor == bytes + 260);
    for (i = 0; i < 8; ++i) CHECK((0x80 >> i) == small[7 - i]);
    return 0;
}

static unsigned gcd(unsigned a, unsigned b) { return b ? gcd(b, a % b) : a; }
static unsigned long sum_to(unsigned n, unsigned long sum) { if (!n) return sum; return sum_to(n - 1, sum + n); }
static unsigned char scale(unsigned char n, unsigned char by) { return n * by; }

/* The way out that ends the recursion multiplies, which must not disturb what the callers keep. */
static unsigned leaves(unsigned char depth, unsigned char by)
{
    if (depth == 0) return scale(by, by) * (unsigned)by;
    return leaves(depth - 1, by) + leaves(depth - 1, by + 1) + depth;
}

static int recursion(void)
{
    CHECK(gcd(u16(1071), u16(462)) == 21 && sum_to(u16(60), 0) == 1830);
    CHECK(leaves(u8(3), u8(2)) == 417);
    return 0;
}

static int rotations(void)
{
    unsigned char b = u8(0x81);
    unsigned w = u16(0x8002);
    unsigned long l = u32(0x80000001UL);

    CHECK((unsigned char)(b << 1 | b >> 7) == 3 && (unsigned char)(b >> 1 | b << 7) == 0xc0);
    CHECK((unsigned)(w << 1 ^ w >> 15) == 5 && (unsigned)((w >> 1) + (w << 15)) == 0x4001);
    CHECK((l << 1 | l >> 31) == 3 && (l >> 1 | l << 31) == 0xc0000000UL);
    return 0;
}

int main(void)
{
    RUN(counts);
    RUN(followers);
    RUN(globals);
    RUN(recursion);
    RUN(rotations);
    return 0;
}
