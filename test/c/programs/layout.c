/* Alignment, and the sizes and signs that cc65 gives enums and bit-fields. */
#include <stdalign.h>
#include <stddef.h>
#include <stdint.h>
#include "check.h"

enum small { TEN = 10 };
enum negative { MINUS = -1 };
enum wide { THOUSAND = 1000 };
enum huge { MILLION = 1000000 };
struct fields { int plain : 4; int16_t named : 4; enum huge word : 16; };
struct padded { char first; alignas(4) char second; };

static char before = 1;
static alignas(256) char page[3] = { 1 };
static char line[2] __attribute__((aligned(8)));
static struct padded pair[2];

static int depth(int n)
{
    alignas(16) char local[2] = { n };
    return (n ? depth(n - 1) : 0) + (u16((unsigned)local) & 15) + (local[0] != n);
}

/* As cc65's own stdarg.h does it. */
static int second_after(char last, ...) { return ((int *)&last)[-2] + last; }

int main(void)
{
    struct fields f = { -1, -1, 65535 };
    CHECK(sizeof(enum small) == 1 && sizeof(enum negative) == 1 && sizeof(enum wide) == 2 && sizeof(enum huge) == 4);
    CHECK(sizeof TEN == 2 && (enum negative)i16(255) == MINUS);
    CHECK(f.plain == 15 && f.named == -1 && f.word - 65536L < 0);
    CHECK(offsetof(struct padded, second) == 4 && sizeof pair == 16 && alignof(struct padded) == 4 && alignof(long) == 1);
    CHECK(u8(before) && !(u16((unsigned)page) & 255) && !(u16((unsigned)line) & 7) && !(u16((unsigned)pair) & 3));
    CHECK(depth(i16(3)) == 0);
    CHECK(second_after(1, 20, 300) == 301);
    return 0;
}
