/* Bresenham lines on a C64-style bitmap. */
#include <stdlib.h>
#include <string.h>
#include "common.h"

static unsigned char bitmap[8000];

static void plot(int x, int y)
{
    bitmap[(y >> 3) * 320 + (x & ~7) + (y & 7)] |= 0x80 >> (x & 7);
}

static void line(int x0, int y0, int x1, int y1)
{
    int dx = abs(x1 - x0), dy = -abs(y1 - y0), sx = x0 < x1 ? 1 : -1, sy = y0 < y1 ? 1 : -1, error = dx + dy;
    for (;;) {
        int twice = 2 * error;
        plot(x0, y0);
        if (x0 == x1 && y0 == y1) break;
        if (twice >= dy) { error += dy; x0 += sx; }
        if (twice <= dx) { error += dx; y0 += sy; }
    }
}

int main(void)
{
    unsigned char count;
    random_state = seed;
    memset(bitmap, 0, sizeof bitmap);
    for (count = 0; count < 40; ++count) {
        int x = next_random(), y = next_random() % 200;
        line(x, y, 319 - x, 199 - y);
    }
    return digest(bitmap, sizeof bitmap);
}
