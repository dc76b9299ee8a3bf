#include <string.h>

#include "raster.h"
#include "scenery.h"
#include "screen.h"
#include "tuning.h"

#define FIRST_LINE  51 /* the raster line of row 0 */
#define LAST_LINE   250
#define HORIZON_ROW 21
#define SUN_ROWS    4
#define SUN_RADIUS  (SUN_ROWS * 8)
#define SUN_COLUMN  (COLUMNS / 2 - SUN_ROWS)

/* Each band opens with a row in its own colour, whose solid last lines hide the raster split. */
static const struct {
    unsigned char row, glyph, color;
} bands[RASTER_SPLITS - 1] = {
    { 2, GLYPH_STRIPES, SKY_HIGH_COLOR },
    { 11, GLYPH_STRIPES, SKY_MID_COLOR },
    { 15, GLYPH_STRIPES, SKY_LOW_COLOR },
    { HORIZON_ROW, GLYPH_SOLID, SEA_COLOR },
};

/* From GLYPH_SOLID on. */
static const unsigned char tiles[][8] = {
    { 0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF }, /* solid */
    { 0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0x00 }, /* brick */
    { 0x01, 0x03, 0x07, 0x0F, 0x1F, 0x3F, 0x7F, 0xFF }, /* corners */
    { 0x80, 0xC0, 0xE0, 0xF0, 0xF8, 0xFC, 0xFE, 0xFF },
    { 0xFF, 0x7F, 0x3F, 0x1F, 0x0F, 0x07, 0x03, 0x00 },
    { 0xFF, 0xFE, 0xFC, 0xF8, 0xF0, 0xE0, 0xC0, 0x00 },
    { 0xFF, 0x00, 0x00, 0xFF, 0x00, 0xFF, 0xFF, 0xFF }, /* stripes */
    { 0x00, 0x00, 0x00, 0x10, 0x00, 0x00, 0x00, 0x00 }, /* star */
    { 0x6C, 0xFE, 0xFE, 0xFE, 0x7C, 0x38, 0x10, 0x00 }, /* heart */
    { 0x00, 0xFE, 0xFE, 0xFE, 0xFE, 0xFE, 0x00, 0x00 }, /* bar */
    { 0 },                                              /* waves and glitter, drawn as they move */
    { 0 },
    { 0 },
};

static const struct {
    unsigned char column, row;
} stars[] = {
    { 1, 4 }, { 6, 3 }, { 11, 5 }, { 17, 3 }, { 24, 4 }, { 30, 3 }, { 38, 5 }, { 34, 7 },
    { 3, 8 }, { 8, 9 }, { 14, 7 }, { 21, 9 }, { 28, 8 }, { 37, 9 }, { 33, 4 }, { 0, 10 },
};
#define STARS (sizeof stars / sizeof *stars)

static const char *const islands[] = {
    "  jl                                    ",
    " j##ljl                           jl    ",
    "j######l jl                   jl j##ljl ",
};

/* Which pixels of a glyph's line lie to the left, or right, of an edge. */
static const unsigned char left_of[] = { 0x00, 0x80, 0xC0, 0xE0, 0xF0, 0xF8, 0xFC, 0xFE, 0xFF };
#define RIGHT_OF(pixels) (~left_of[8 - (pixels)])

/* Half a disc, built outwards from its centre, a line of pixels at a time. */
static void make_sun(void)
{
    unsigned char width = 0;
    unsigned room = 0; /* radius squared, less the squares of height and width */

    for (unsigned char y = 0; y < SUN_RADIUS; ++y) {
        unsigned char *middle = GLYPHS + (GLYPH_SUN + y / 8 * SUN_ROWS * 2 + SUN_ROWS) * 8 + y % 8;

        for (room += 2 * (SUN_RADIUS - y) - 1; room > 2 * width; ++width) room -= 2 * width + 1;

        unsigned char rest = y > 14 && y % 4 == 3 ? 0 : width;
        for (unsigned char cell = 0; cell < SUN_ROWS; ++cell) {
            unsigned char pixels = rest < 8 ? rest : 8;
            middle[cell * 8] = left_of[pixels];
            middle[-8 - cell * 8] = RIGHT_OF(pixels);
            rest -= pixels;
        }
    }
}

static void draw_bands(void)
{
    for (unsigned char i = 0; i < RASTER_SPLITS - 1; ++i) {
        screen_at(0, bands[i].row, bands[i].color);
        screen_repeat(bands[i].glyph, COLUMNS);
        raster_lines[i] = FIRST_LINE + bands[i].row * 8 + 5;
        raster_colors[i] = bands[i].color;
    }
    raster_lines[RASTER_SPLITS - 1] = LAST_LINE + 1;
    raster_colors[RASTER_SPLITS - 1] = COLOR_BLACK;
}

static void draw_horizon(void)
{
    unsigned char glyph = GLYPH_SUN;

    for (unsigned char row = 0; row < 3; ++row) {
        screen_at(0, HORIZON_ROW - 3 + row, SKY_MID_COLOR);
        screen_art(islands[row], GLYPH_SOLID);
    }
    for (unsigned char row = HORIZON_ROW - SUN_ROWS; row < HORIZON_ROW; ++row) {
        screen_at(SUN_COLUMN, row, SUN_COLOR);
        for (unsigned char i = 0; i < SUN_ROWS * 2; ++i) screen_put(glyph++);
    }
    for (unsigned char depth = 1; HORIZON_ROW + depth < ROWS; ++depth) {
        screen_at(0, HORIZON_ROW + depth, COLOR_LIGHTBLUE);
        for (unsigned char i = 0; i < COLUMNS; ++i) screen_put(GLYPH_WAVE + (i + depth) % 2);
        screen_at(SUN_COLUMN + depth - 1, HORIZON_ROW + depth, SUN_COLOR);
        screen_repeat(GLYPH_GLITTER, (SUN_ROWS + 1 - depth) * 2);
    }
}

void scenery_load(void)
{
    memcpy(GLYPHS + GLYPH_SOLID * 8, tiles, sizeof tiles);
    make_sun();
    draw_bands();
    draw_horizon();
    scenery_clear_sky();
}

void scenery_clear_sky(void)
{
    for (unsigned char i = 0; i < 2; ++i) {
        unsigned char row = bands[i].row + 1;
        memset(SCREEN + row * COLUMNS, GLYPH_BLANK, (bands[i + 1].row - row) * COLUMNS);
    }
    for (unsigned char i = 0; i < STARS; ++i) {
        screen_at(stars[i].column, stars[i].row, COLOR_GRAY3);
        screen_put(GLYPH_STAR);
    }
}

/* Redrawing a glyph moves every cell that shows it. */
void scenery_animate(void)
{
    static unsigned crest = 0x3E00;
    static unsigned char glitter = 0x7E;

    if (ticks % 4) return;
    crest = crest << 1 | crest >> 15;
    GLYPHS[GLYPH_WAVE * 8 + 3] = crest >> 8;
    GLYPHS[GLYPH_WAVE * 8 + 11] = crest;

    if (ticks % 8) return;
    glitter = glitter >> 1 | glitter << 7;
    GLYPHS[GLYPH_GLITTER * 8] = glitter;
    GLYPHS[GLYPH_GLITTER * 8 + 4] = ~glitter | crest;
}
