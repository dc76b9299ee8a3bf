#include "frog.h"
#include "game.h"
#include "hud.h"
#include "raster.h"
#include "scenery.h"
#include "screen.h"
#include "tuning.h"

#define LABEL_COLOR COLOR_LIGHTBLUE
#define FUEL_CELLS  8

static const struct {
    const char *art;
    unsigned char color;
} logo[] = {
    { "j#### #  jf #   # #   # j###l ####l", COLOR_WHITE },
    { "#     # jf  7l jf #   # #   # #   #", COLOR_YELLOW },
    { "7###l ###    7#f  ##### #   # ####f", COLOR_YELLOW },
    { "    # # 7l    #   #   # #   # #    ", COLOR_LIGHTRED },
    { "####f #  7l   #   #   # 7###f #    ", COLOR_LIGHTRED },
};

static bool sky_has_words;

static void draw_number(unsigned char x, unsigned char y, const char *label, unsigned value, unsigned char digits)
{
    screen_at(x, y, LABEL_COLOR);
    screen_text(label);
    screen_ink(COLOR_WHITE);
    screen_number(value, digits);
}

static void draw_gauge(unsigned char glyph, unsigned char color, unsigned char filled, unsigned char cells)
{
    for (unsigned char i = 0; i < cells; ++i) {
        screen_ink(i < filled ? color : COLOR_GRAY1);
        screen_put(glyph);
    }
}

static void draw_fuel(void)
{
    unsigned char filled = (frog.fuel * FUEL_CELLS + FULL_TANK - 1) / (unsigned)FULL_TANK;

    screen_at(1, 1, LABEL_COLOR);
    screen_text("fuel ");
    draw_gauge(GLYPH_BAR, filled > 2 ? COLOR_LIGHTGREEN : COLOR_LIGHTRED, filled, FUEL_CELLS);
}

/* A quarter of it each frame is quick enough for the eye. */
void hud_update(void)
{
    switch (ticks % 4) {
    case 0:
        draw_number(1, 0, "score ", score, 5);
        break;
    case 1:
        draw_number(29, 0, "best ", best_score, 5);
        screen_at(18, 0, LABEL_COLOR);
        draw_gauge(GLYPH_HEART, COLOR_LIGHTRED, lives, MAX_LIVES);
        break;
    case 2:
        draw_fuel();
        break;
    default:
        draw_number(17, 1, "chain ", chain, 1);
        draw_number(29, 1, "to pop  ", pops_left, 2);
    }
}

void hud_title(void)
{
    sky_has_words = true;
    for (unsigned char i = 0; i < sizeof logo / sizeof *logo; ++i) {
        screen_at(3, 4 + i, logo[i].color);
        screen_art(logo[i].art, GLYPH_BRICK);
    }
    screen_centre(10, COLOR_CYAN, "hop on balloons. keep out of the sea");
    screen_centre(12, COLOR_WHITE, "press fire to play");
}

void hud_wave_banner(void)
{
    sky_has_words = true;
    screen_at(16, 5, COLOR_YELLOW);
    screen_text("wave  ");
    screen_number(wave, 2);
    screen_centre(7, COLOR_WHITE, wave == 1 ? "land on the balloons" : "mind the mines");
}

void hud_game_over(void)
{
    sky_has_words = true;
    screen_centre(5, COLOR_YELLOW, "game  over");
    if (score && score == best_score) screen_centre(7, COLOR_LIGHTGREEN, "your best yet!");
    screen_centre(9, COLOR_WHITE, "press fire to play");
}

/* Wiping takes half a frame, so it is skipped where it can be. */
void hud_clear(void)
{
    if (sky_has_words) scenery_clear_sky();
    sky_has_words = false;
}
