/* Written as cc65's manual advises: globals for counters, parallel arrays, unsigned chars. */
#include "common.h"

#define BULLETS 16
#define ALIENS 24
static unsigned char bullet_x[BULLETS], bullet_y[BULLETS], alien_x[ALIENS], alien_y[ALIENS], alive[ALIENS];
static unsigned char i, j, frame, enabled;
static unsigned score;

static void move(void)
{
    for (i = 0; i < BULLETS; ++i) {
        if (bullet_y[i] < 4) {
            bullet_x[i] = next_random();
            bullet_y[i] = 200;
        } else bullet_y[i] -= 4;
    }
    enabled = 0;
    for (i = 0; i < ALIENS; ++i) {
        alien_x[i] += (frame & 32) ? 1 : -1;
        if (alive[i]) enabled |= 1 << (i & 7);
    }
}

static void collide(void)
{
    for (i = 0; i < ALIENS; ++i) {
        if (!alive[i]) continue;
        for (j = 0; j < BULLETS; ++j) {
            if ((unsigned char)(bullet_x[j] - alien_x[i]) < 12 && (unsigned char)(bullet_y[j] - alien_y[i]) < 8) {
                --alive[i];
                score += 25;
                bullet_y[j] = 0;
            }
        }
    }
}

int main(void)
{
    random_state = seed;
    for (i = 0; i < ALIENS; ++i) {
        alien_x[i] = i * 10;
        alien_y[i] = 40 + (i & 3) * 20;
        alive[i] = 9;
    }
    for (frame = 0; frame < 100; ++frame) {
        move();
        collide();
    }
    return (digest(alive, ALIENS) + score / 25 + enabled) & 0x3f;
}
