/* The player. */
#ifndef FROG_H
#define FROG_H

#include <stdbool.h>

#include "sprites.h"

#define FROG_SPRITE  0
#define FROG_START_X FINE(172)

struct frog {
    int x, y, speed_x, speed_y;
    unsigned char fuel;
    bool jetting;
};

extern struct frog frog;

void frog_reset(void);

/* One frame of flight. `stick` is a sum of JOY_ masks. */
void frog_move(unsigned char stick);

void frog_bounce(void);
void frog_draw(void);

#endif
