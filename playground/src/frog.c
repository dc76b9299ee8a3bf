#include "frog.h"
#include "tuning.h"

#define LEFT_WALL  FINE(24)
#define RIGHT_WALL FINE(320)
#define CEILING    FINE(60)

struct frog frog;

static int limit(int value, int low, int high)
{
    return value < low ? low : value > high ? high : value;
}

void frog_reset(void)
{
    frog = (struct frog){ .x = FROG_START_X, .y = FINE(118), .fuel = FULL_TANK };
}

static void steer(unsigned char stick)
{
    if (stick & JOY_LEFT_MASK) frog.speed_x -= STEER_FORCE;
    else if (stick & JOY_RIGHT_MASK) frog.speed_x += STEER_FORCE;
    else if (frog.speed_x) frog.speed_x += frog.speed_x < 0 ? 1 : -1;

    frog.speed_x = limit(frog.speed_x, -MAX_STEER_SPEED, MAX_STEER_SPEED);
    frog.x += frog.speed_x;
    if (frog.x < LEFT_WALL || frog.x > RIGHT_WALL) {
        frog.x = limit(frog.x, LEFT_WALL, RIGHT_WALL);
        frog.speed_x = -frog.speed_x;
    }
}

static void fall(unsigned char stick)
{
    frog.jetting = stick & (JOY_BTN_1_MASK | JOY_UP_MASK) && frog.fuel;
    if (frog.jetting) {
        --frog.fuel;
        frog.speed_y -= JET_FORCE;
    }
    frog.speed_y += stick & JOY_DOWN_MASK ? GRAVITY * 3 : GRAVITY;

    frog.speed_y = limit(frog.speed_y, -BOUNCE_SPEED, MAX_FALL_SPEED);
    frog.y += frog.speed_y;
    if (frog.y < CEILING) {
        frog.y = CEILING;
        frog.speed_y = 0;
    }
}

void frog_move(unsigned char stick)
{
    steer(stick);
    fall(stick);
}

void frog_bounce(void)
{
    frog.speed_y = -BOUNCE_SPEED;
    frog.fuel = limit(frog.fuel + FUEL_PER_POP, 0, FULL_TANK);
}

void frog_draw(void)
{
    unsigned char shape = frog.speed_y < 0 ? SHAPE_FROG_LEAPING : SHAPE_FROG;

    if (frog.jetting && frog.fuel & 2) shape = SHAPE_FROG_JETTING;
    sprite_set(FROG_SPRITE, frog.x, frog.y, shape, FROG_COLOR);
}
