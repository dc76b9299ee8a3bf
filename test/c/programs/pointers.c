/* Arrays, pointer arithmetic, aliasing and address constants. */
#include <stddef.h>
#include "check.h"

struct odd { char tag; int value; };
static int grid[3][4] = { { 1, 2, 3, 4 }, { 5, 6 }, { 9, 10, 11, 12 } };
static struct odd odds[100];
static unsigned char big[700];
static int *middle = &grid[1][1];
static const char *const words[] = { "zero", "one", "two" };
static int global;

static int arithmetic(void)
{
    int (*row)[4] = grid + u8(2);
    struct odd *p = odds + u8(90), *q = &odds[u8(3)];
    CHECK(**row == 9 && row[-1][1] == 6 && (*row)[3] == 12 && row - grid == 2 && sizeof *row == 8);
    CHECK(*middle == 6 && middle[i8(-2)] == 4 && middle[1] == 0 && *(3 + middle) == 9);
    CHECK(p - q == 87 && q - p == -87 && q < p && p + i32(-87) == q && (char *)p - (char *)q == 261);
    p->value = 1234;
    CHECK(odds[90].value == 1234 && (--p)[1].value == 1234 && p++ == odds + 89);
    CHECK(offsetof(struct odd, value) == 1 && words[u8(2)][1] == 'w' && "abc"[u8(3)] == 0 && sizeof "a" "bc" == 4);
    return 0;
}

static int across_pages(void)
{
    unsigned i, sum = 0;
    unsigned char index = u8(250), *p;
    for (i = 0; i < sizeof big; ++i) big[i] = i / 3;
    CHECK(big[index + 50] == 100 && big[(unsigned char)(index + 50)] == 14 && big[index * 2] == 166);
    p = big + u16(300);
    CHECK(p[index] == 183 && p[i8(-128)] == 57 && p[-index] == 16 && p[300] == 200);
    for (p = big + sizeof big; p != big;) sum += *--p;
    CHECK(sum == 15781);
    return 0;
}

static int store_both(int *a, int *b) { *a = 1; *b = 2; return *a; }
static void bump(void) { ++global; }
static int *escaped;
static void poke_escaped(void) { *escaped += 5; }

static int aliasing(void)
{
    int x = 0, y = 0, *p = u8(1) ? &x : &y, **pp = &p;
    long whole = i32(0x11223344);
    unsigned char *bytes = (unsigned char *)&whole;
    CHECK(store_both(&x, &y) == 1 && store_both(&x, p) == 2);
    **pp = 7;
    *pp = &y;
    *p += x;
    CHECK(x == 7 && y == 9);
    bytes[u8(2)] = 0xAA;
    CHECK(whole == 0x11AA3344 && bytes[0] == 0x44);
    global = 1;
    bump();
    escaped = &x;
    poke_escaped();
    escaped = &global;
    poke_escaped();
    CHECK(global == 7 && x == 12);
    p = grid[0];
    *p++ += 10;
    ++*p++;
    (*p)--;
    CHECK(grid[0][0] == 11 && grid[0][1] == 3 && grid[0][2] == 2 && p == &grid[0][2]);
    return 0;
}

static int lists(void)
{
    struct node { struct node *next; int value; } nodes[5], *head = NULL, *p, *next, **link;
    int i, digits = 0;
    for (i = 0; i < 5; ++i) { nodes[i].value = i + u8(1); nodes[i].next = head; head = &nodes[i]; }
    for (link = &head; (*link)->value != 3; link = &(*link)->next) {}
    *link = (*link)->next;
    for (p = head, head = 0; p; p = next) { next = p->next; p->next = head; head = p; }
    for (p = head; p; p = p->next) digits = digits * 10 + p->value;
    CHECK(digits == 1245);
    return 0;
}

int main(void)
{
    RUN(arithmetic);
    RUN(across_pages);
    RUN(aliasing);
    RUN(lists);
    return 0;
}
