/* A text window that wraps and scrolls, through a global cursor; a particle system in an array of structs. */
#include "common.h"

static unsigned char screen[1000], *cursor = screen, column;
static const char *const words[] = {"north", "lamp", "a small brass key", "you can't go that way", "ok"};
static struct { int x, y; signed char dx, dy; unsigned char life; } sparks[30];

static void new_line(void)
{
    unsigned i;
    cursor += 40 - column;
    column = 0;
    if (cursor < screen + 1000) return;
    for (i = 0; i < 960; i++) screen[i] = screen[i + 40];
    for (; i < 1000; i++) screen[i] = 32;
    cursor = screen + 960;
}

static void print(const char *text)
{
    while (*text) {
        if (column == 39) new_line();
        *cursor++ = *text++;
        column++;
    }
}

static void animate(void)
{
    int i;
    for (i = 0; i < 30; i++) {
        if (sparks[i].life == 0) {
            sparks[i].x = sparks[i].y = 1000;
            sparks[i].dx = next_random();
            sparks[i].dy = -(next_random() & 63);
            sparks[i].life = 10 + (i & 15);
        }
        sparks[i].x += sparks[i].dx >> 2;
        sparks[i].y += sparks[i].dy++;
        sparks[i].life--;
    }
}

int main(void)
{
    unsigned char turn;
    random_state = seed;
    for (turn = 0; turn < 150; ++turn) {
        print(words[next_random() % 5]);
        animate();
    }
    return digest(screen, sizeof screen) ^ digest(sparks, sizeof sparks);
}
