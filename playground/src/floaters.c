#include <stdlib.h>

#include "floaters.h"
#include "frog.h"
#include "raster.h"
#include "tuning.h"

#define FLOATERS     (SPRITES - 1)
#define SKY_WIDTH    FINE(344) /* a sprite is out of sight both here and at 0 */
#define BURST_FRAMES 16
#define SWELL_FRAMES 16

/* An array for each field suits the 6502, which then needs only one index. */
static unsigned char kind[FLOATERS];
static int x[FLOATERS], y[FLOATERS];
static bool leftwards[FLOATERS];
static unsigned char bursting[FLOATERS], swelling[FLOATERS]; /* frames to go */

static const unsigned char colors[] = { [BALLOON] = BALLOON_COLOR, [GOLD_BALLOON] = GOLD_COLOR, [MINE] = MINE_COLOR };
static const unsigned char bobbing[] = { 0, 8, 24, 48, 72, 88, 96, 96, 96, 88, 72, 48, 24, 8, 0, 0 };

/* From the second wave on, the last few floaters come back as mines. */
static bool is_for_mine(unsigned char i, unsigned char wave)
{
    unsigned char mines = wave / 2;

    return i >= FLOATERS - (mines < MAX_MINES ? mines : MAX_MINES);
}

/* Balloons take turns at eight places across the sky, three apart, so that they seldom bunch. */
static unsigned char place;

static void launch(unsigned char i, unsigned char wave)
{
    unsigned char dice = rand(), more_dice = rand();

    leftwards[i] = more_dice & 1;
    bursting[i] = swelling[i] = 0;
    if (is_for_mine(i, wave)) {
        kind[i] = MINE;
        x[i] = leftwards[i] ? SKY_WIDTH : 0;
        y[i] = FINE(64 + dice % 64 + more_dice / 8);
    } else {
        place = (place + 3) % 8;
        kind[i] = dice / 32 ? BALLOON : GOLD_BALLOON;
        x[i] = FINE(48 + place * 32 + more_dice / 2 % 16);
        y[i] = FINE(kind[i] == BALLOON ? 156 + dice % 32 : 124 + dice % 16);
        swelling[i] = SWELL_FRAMES;
    }
}

void floaters_reset(void)
{
    place = 1; /* so that the first takes the middle */
    for (unsigned char i = 0; i < FLOATERS; ++i) launch(i, 0);
    kind[0] = BALLOON;
    x[0] = FROG_START_X;
    y[0] = FINE(170);
}

static void drift(unsigned char i, unsigned char wave)
{
    int speed = kind[i] == MINE ? MINE_SPEED + wave * 2 : DRIFT_SPEED + wave + i % 4;

    x[i] += leftwards[i] ? -speed : speed;
    if (x[i] >= 0 && x[i] <= SKY_WIDTH) return;

    if (is_for_mine(i, wave)) launch(i, wave);
    else x[i] = leftwards[i] ? SKY_WIDTH : 0;
}

void floaters_update(unsigned char wave)
{
    for (unsigned char i = 0; i < FLOATERS; ++i) {
        unsigned char shape = kind[i] == MINE ? SHAPE_MINE : SHAPE_BALLOON;

        if (bursting[i]) {
            shape = bursting[i] > BURST_FRAMES / 2 ? SHAPE_BURST : SHAPE_SPARKS;
        } else if (swelling[i]) {
            if (--swelling[i]) shape = SHAPE_BALLOON_SMALL;
        } else if (wave) {
            drift(i, wave);
        }
        sprite_set(i + 1, x[i], y[i] + bobbing[(ticks / 4 + i * 5) % sizeof bobbing], shape, colors[kind[i]]);
        if (bursting[i] && !--bursting[i]) launch(i, wave);
    }
}

/* A balloon's box is larger than its picture and a mine's is smaller, so that near things go the player's way. */
static bool touches(unsigned char i)
{
    int across = x[i] - frog.x, below = y[i] - frog.y;

    if (kind[i] == MINE) return across > FINE(-15) && across < FINE(15) && below > FINE(-14) && below < FINE(14);
    return frog.speed_y > 0 && across > FINE(-22) && across < FINE(22) && below > FINE(-4) && below < FINE(17);
}

enum floater floaters_collide(void)
{
    for (unsigned char i = 0; i < FLOATERS; ++i) {
        if (!bursting[i] && touches(i)) {
            bursting[i] = BURST_FRAMES;
            return kind[i];
        }
    }
    return NOTHING;
}
