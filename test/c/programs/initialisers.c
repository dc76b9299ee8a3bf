#include "check.h"

struct point { int x, y; };
struct shape { char name[4]; struct point corners[2]; union { long size; char code; }; };

static int flat[][3] = { 1, 2, 3, 4, 5, 6, 7 };
static struct shape shapes[] = { "box", 1, 2, 3, 4, 5, { "line", { [1].y = 9 }, .code = 'c' }, [3].corners[0] = { 7 }, 8 };
static char sparse[] = { [5] = 1, 2, [1] = 3, [5] = 4 };
static char braced[] = { "hi" }, rows[2][3] = { "ab", "cde" };
static struct { int count; char text[]; } flexible = { 2, "ok" };
static void raw = { (char)1, 0x0302, 0x07060504L };
static struct point *literal = &(struct point){ .y = 4 };
static int *inside = &shapes[1].corners[1].y;
static unsigned char halves[] = { (unsigned)flat & 0xFF, (unsigned)flat >> 8, (unsigned char)(unsigned)(flat + 1) };
static int distance = &flat[2][1] - &flat[0][0];
static void *self = &self;
static int tentative, tentative = 3;
enum { FIRST = -1, SECOND, LARGE = 1 << 10, NEXT };

static int locals(int n)
{
    int zeros[20] = { n }, table[] = { 1, 2, 3, n, 5, 6, 7 }, twice[2] = { [0] = n, [0] = 1 };
    char text[8] = "abc", exact[3] = "xyz";
    struct point p = { .y = n, .x = n + 1 }, pair[] = { p, { n } };
    const char *names[] = { "a", "b", "c", "d", "e", text };
    CHECK(zeros[0] == n && zeros[19] == 0 && table[3] == n && table[6] == 7 && twice[0] == 1 && twice[1] == 0);
    CHECK(text[2] == 'c' && text[7] == 0 && exact[2] == 'z' && names[u8(4)][0] == 'e' && names[u8(5)] == text);
    CHECK(pair[0].x == n + 1 && pair[1].x == n && pair[1].y == 0 && sizeof pair == 8);
    zeros[u8(19)] = table[u8(6)] = text[u8(7)] = 99;
    for (int i = 0; i < 3; ++i) {
        int *fresh = (int[3]){ i };
        CHECK(fresh[0] == i && fresh[u8(2)]++ == 0);
    }
    return 0;
}

int main(void)
{
    CHECK(sizeof flat == 18 && flat[u8(2)][0] == 7 && flat[2][2] == 0);
    CHECK(sizeof shapes / sizeof *shapes == 4 && shapes[u8(0)].corners[1].y == 4 && shapes[0].size == 5);
    CHECK(shapes[1].name[3] == 'e' && *inside == 9 && shapes[1].code == 'c' && shapes[3].corners[1].x == 8);
    CHECK(sizeof sparse == 7 && sparse[1] == 3 && sparse[u8(5)] == 4 && sparse[6] == 2);
    CHECK(sizeof braced == 3 && rows[1][2] == 'e' && sizeof flexible == 2 && flexible.text[u8(1)] == 'k');
    CHECK(sizeof raw == 7 && ((char *)&raw)[u8(6)] == 7 && literal->y == 4);
    CHECK(halves[u8(0)] + halves[u8(1)] * 256U == (unsigned)flat && halves[2] == (unsigned char)(halves[0] + 6));
    CHECK(distance == 7 && self == &self && tentative == 3 && SECOND == 0 && NEXT == 1025);
    int failed = locals(i16(11));
    return failed ? failed : locals(i16(-4));
}
