#include <inttypes.h>
#include <stdio.h>
#include <string.h>
#include "../programs/check.h"

int main(void)
{
    static int a, b, c, n;
    static long l;
    static signed char small[2];
    static char word[12], rest[12];
    CHECK(sscanf(" -12 0x1f 017", "%d%i %i%n", &a, &b, &c, &n) == 3 && a == -12 && b == 31 && c == 15 && n == 13);
    CHECK(sscanf("123456789,fF", "%2d%ld,%x", &a, &l, &b) == 3 && a == 12 && l == 3456789 && b == 255);
    CHECK(sscanf("-2", "%" SCNd8, small) == 1 && small[0] == -2 && small[1] == 0);
    CHECK(sscanf("one  two", "%s%2c", word, rest) == 2 && !strcmp(word, "one") && !strcmp(rest, "  "));
    CHECK(sscanf("ab]c-9;x", "%[]a-c]%*c%[^;]", word, rest) == 2 && !strcmp(word, "ab]c") && !strcmp(rest, "9"));
    CHECK(sscanf("5 % 78", "%u%%%o", &a, &b) == 2 && a == 5 && b == 7);
    CHECK(sscanf("abcdef", "%3s%s", word, rest) == 2 && !strcmp(word, "abc") && !strcmp(rest, "def"));
    CHECK(sscanf("x", "%d", &a) == 0 && sscanf("  ", "%d", &a) == EOF && sscanf("", "x") == EOF);
    CHECK(sscanf("1", "%d %d", &a, &b) == 1 && sscanf("1;2", "%d,%d", &a, &b) == 1);
    return 0;
}
