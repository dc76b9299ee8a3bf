#include <c64.h>

#include "screen.h"
#include "sprites.h"

#define SHAPE_BYTES    64
#define FIRST_SHAPE    (((unsigned)SPRITE_DATA - VIDEO_BANK) / SHAPE_BYTES)
#define SHAPE_POINTERS (SCREEN + 1016)

static unsigned char x_low[SPRITES], x_high[SPRITES], top[SPRITES], shape_of[SPRITES], color_of[SPRITES];

static unsigned char pixel_bits(char pixel)
{
    switch (pixel) {
    case '#': return 1;
    case 'o': return 2;
    case '*': return 3;
    default: return 0;
    }
}

void sprites_load(void)
{
    for (unsigned char shape = 0; shape < SHAPES; ++shape) {
        const char *pixels = shapes[shape][0];
        unsigned char *data = SPRITE_DATA + shape * SHAPE_BYTES;

        for (unsigned char i = 0; i < SPRITE_HEIGHT * 3; ++i) {
            unsigned char bits = 0;
            for (unsigned char x = 0; x < 4; ++x) bits = bits << 2 | pixel_bits(*pixels++);
            data[i] = bits;
        }
    }
    VIC.spr_mcolor0 = COLOR_BLACK;
    VIC.spr_mcolor1 = COLOR_WHITE;
    VIC.spr_mcolor = 0xFF;
    VIC.spr_ena = 0xFF;
}

void sprite_set(unsigned char sprite, unsigned x, unsigned y, unsigned char shape, unsigned char color)
{
    x /= FINE(1);
    x_low[sprite] = x;
    x_high[sprite] = x >> 8;
    top[sprite] = y / FINE(1);
    shape_of[sprite] = shape;
    color_of[sprite] = color;
}

/* At X = 0 a sprite is wholly behind the border. */
void sprite_hide(unsigned char sprite)
{
    x_low[sprite] = x_high[sprite] = 0;
}

void sprites_show(void)
{
    unsigned char high_bits = 0;

    for (unsigned char i = SPRITES; i--;) {
        VIC.spr_pos[i].x = x_low[i];
        VIC.spr_pos[i].y = top[i];
        VIC.spr_color[i] = color_of[i];
        SHAPE_POINTERS[i] = FIRST_SHAPE + shape_of[i];
        high_bits = high_bits << 1 | x_high[i];
    }
    VIC.spr_hi_x = high_bits;
}
