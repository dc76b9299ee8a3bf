#include <alloca.h>
#include "check.h"

static int last(int n, int values[*]);
static int last(int n, int values[n]) { return values[n - 1]; }

static int trace(int n, int grid[static n][n])
{
    int total = 0;
    for (int (*row)[n] = grid; row != grid + n; ++row) total += (*row)[row - grid];
    return total;
}

static unsigned row_size(int n, long rows[n++][n]) { n = 0; return sizeof *rows; }

static int shapes(void)
{
    int n = i16(3);
    typedef long Row[n++];
    int grid[n][n];
    Row rows[2];
    struct { char x; int y; } points[u8(2)][3][n];
    void *untyped = grid;
    n = 100;
    CHECK(sizeof(Row) == 12 && sizeof rows == 24 && sizeof grid == 32 && sizeof grid[0] == 8 && sizeof points == 72);
    for (n = 0; n < 16; ++n) grid[n / 4][n % 4] = n;
    CHECK(trace(4, grid) == 30 && last(4, grid[2]) == 11 && ((int (*)[n / 2])untyped)[1][0] == 8);
    CHECK((char *)(&grid + 1) - (char *)grid == 32 && (char *)&points[1][2][3].y - (char *)points == 70);
    CHECK(sizeof(char[n++]) == 16 && n == 17 && sizeof grid[n -= 17] == 8 && n == 0);
    CHECK(row_size(2, rows) == 12 && sizeof(__typeof__(grid)) == 32);
    return 0;
}

/* Where the next array would go. */
static char *probe(void) { char one[u8(1)], *volatile address = one; return address; }

static int leave(int how)
{
    char outer[u16(300)];
    outer[299] = 7;
    for (char first[u8(2)]; ; ) {
        char inner[u16(500)];
        first[0] = inner[499] = how;
        if (inner[499] == 0) return outer[299];
        if (first[0] == 1) break;
        goto out;
    }
out:
    return ({ char late[u8(9)]; late[8] = outer[299]; late[8]; });
}

static int depth(int n)
{
    int own[n + 1];
    for (int i = 0; i <= n; ++i) own[i] = n;
    return (n ? depth(n - 1) : 0) + own[0] + own[n];
}

static int chained(int count)
{
    struct Link { struct Link *next; int value; } *first = 0;
    while (count--) {
        struct Link *link = alloca(sizeof *link);
        *link = (struct Link){ first, count };
        first = link;
    }
    return first->value + first->next->next->value;
}

static int lifetimes(void)
{
    char *start = probe();
    int round = 0;
    for (int i = 0; i < 300; ++i) {
        char big[u16(1000)];
        big[999] = i;
        if (big[999] & 1) continue;
        switch (i & 2) {
        case 0: { char more[u16(1000)]; more[0] = 1; if (more[0]) break; }
        }
    }
    {
again:;
        char big[u16(1000)];
        big[0] = 1;
        if ((round += big[0]) < 300) goto again;
    }
    CHECK(leave(0) == 7 && leave(1) == 7 && leave(2) == 7 && depth(u8(6)) == 42);
    CHECK(chained(u8(5)) == 2 && probe() == start);
    return 0;
}

int main(void)
{
    RUN(shapes);
    RUN(lifetimes);
    return 0;
}
