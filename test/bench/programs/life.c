/* Conway's Life on a 40 by 25 grid, with plain ints and two-dimensional arrays. */
#include <string.h>
#include "common.h"

static char cells[25][40], next[25][40];

static int neighbours(int x, int y)
{
    int dx, dy, count = 0;
    for (dy = -1; dy <= 1; dy++)
        for (dx = -1; dx <= 1; dx++)
            if (dx || dy) count += cells[y + dy][x + dx];
    return count;
}

int main(void)
{
    int x, y, generation;
    random_state = seed;
    for (y = 1; y < 24; y++)
        for (x = 1; x < 39; x++) cells[y][x] = next_random() < 90;
    for (generation = 0; generation < 2; generation++) {
        for (y = 1; y < 24; y++)
            for (x = 1; x < 39; x++) {
                int count = neighbours(x, y);
                next[y][x] = count == 3 || (count == 2 && cells[y][x]);
            }
        memcpy(cells, next, sizeof cells);
    }
    return digest(cells, sizeof cells);
}
