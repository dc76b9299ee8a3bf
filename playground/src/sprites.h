/* The eight hardware sprites. The game fills in a table, which is shown between frames. */
#ifndef SPRITES_H
#define SPRITES_H

#include "shapes.h"

#define SPRITES       8
#define SPRITE_HEIGHT 21

/* Positions and speeds are kept in sixteenths of a pixel. */
#define FINE(pixels) ((pixels) * 16)

/* Converts the drawings of shapes.c for the VIC-II. */
void sprites_load(void);

/* `x` and `y` are fine. The picture's top left corner is at FINE(24), FINE(50). */
void sprite_set(unsigned char sprite, unsigned x, unsigned y, unsigned char shape, unsigned char color);
void sprite_hide(unsigned char sprite);

void sprites_show(void);

#endif
