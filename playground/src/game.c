#include <limits.h>
#include <stdlib.h>

#include "floaters.h"
#include "frog.h"
#include "game.h"
#include "hud.h"
#include "raster.h"
#include "scenery.h"
#include "sound.h"
#include "tuning.h"

#define LAST_WAVE     99
#define READY_FRAMES  60
#define DYING_FRAMES  50
#define BANNER_FRAMES 75
#define SHAKE_FRAMES  12
#define FORTY_COLUMNS 0x08 /* in VIC.ctrl2, whose low three bits scroll the picture */

unsigned char phase;
unsigned score, best_score;
unsigned char lives, wave, pops_left, chain;

static unsigned char countdown; /* frames until the phase, or a wave's banner, has had its time */
static unsigned char shake;

void game_repaint(void)
{
    hud_clear();
    if (phase == TITLE) hud_title();
    else if (phase == GAME_OVER) hud_game_over();
    else if (phase != DYING && countdown) hud_wave_banner();
}

static void enter(enum phase next, unsigned char frames)
{
    phase = next;
    countdown = frames;
    game_repaint();
}

static void start_life(void)
{
    chain = 0;
    frog_reset();
    floaters_reset();
    enter(READY, READY_FRAMES);
}

static void start_game(void)
{
    srand(rand() + ticks);
    score = 0;
    lives = START_LIVES;
    wave = 1;
    pops_left = POPS_PER_WAVE;
    sound_play(SOUND_FANFARE, 0);
    start_life();
}

static void next_wave(void)
{
    if (wave % WAVES_PER_LIFE == 0 && lives < MAX_LIVES) ++lives;
    if (wave < LAST_WAVE) ++wave;
    pops_left = POPS_PER_WAVE;
    frog.fuel = FULL_TANK;
    sound_play(SOUND_FANFARE, 0);
    enter(PLAYING, BANNER_FRAMES);
}

static unsigned points_for(enum floater balloon)
{
    return chain * (balloon == GOLD_BALLOON ? GOLD_POINTS : BALLOON_POINTS);
}

static void pop(enum floater balloon)
{
    if (chain < MAX_CHAIN) ++chain;

    unsigned points = points_for(balloon);
    score = points < UINT_MAX - score ? score + points : UINT_MAX;
    if (score > best_score) best_score = score;

    frog_bounce();
    sound_play(balloon == GOLD_BALLOON ? SOUND_GOLD : SOUND_POP, chain);
    if (--pops_left == 0) next_wave();
}

static void lose_life(enum sound sound)
{
    --lives;
    shake = SHAKE_FRAMES;
    sound_play(sound, 0);
    enter(DYING, DYING_FRAMES);
}

static bool frog_is_wet(void)
{
    return frog.y > FINE(SEA_LEVEL - 12);
}

static void play(unsigned char stick)
{
    frog_move(stick);
    frog_draw();
    if (frog.jetting) {
        chain = 0;
        sound_play(SOUND_JET, 0);
    }

    enum floater met = floaters_collide();
    if (met == MINE) lose_life(SOUND_BLAST);
    else if (met != NOTHING) pop(met);
    else if (frog_is_wet()) lose_life(SOUND_SPLASH);
    else if (countdown == 1) hud_clear();
}

static void die(void)
{
    bool early = countdown > DYING_FRAMES - 20;

    if (countdown < DYING_FRAMES / 4) sprite_hide(FROG_SPRITE);
    else if (frog_is_wet()) sprite_set(FROG_SPRITE, frog.x, frog.y, early ? SHAPE_SPLASH : SHAPE_SPARKS, COLOR_CYAN);
    else sprite_set(FROG_SPRITE, frog.x, frog.y, early ? SHAPE_BURST : SHAPE_SPARKS, FROG_COLOR);

    if (countdown) return;
    if (lives) start_life();
    else enter(GAME_OVER, DYING_FRAMES);
}

/* The frog hops on the sun, beside the rest of the cast. */
static void show_cast(void)
{
    signed char time = ticks % 32 - 16; /* from the top of the hop */
    unsigned char shape = time < 0 ? SHAPE_FROG_LEAPING : SHAPE_FROG;

    sprite_set(FROG_SPRITE, FROG_START_X, FINE(152) + time * time, shape, FROG_COLOR);
    sprite_set(1, FINE(108), FINE(182), SHAPE_BALLOON, BALLOON_COLOR);
    sprite_set(2, FINE(236), FINE(182), SHAPE_BALLOON, GOLD_COLOR);
    sprite_set(3, FINE(292), FINE(176), SHAPE_MINE, MINE_COLOR);
}

void game_update(void)
{
    static unsigned char held;
    unsigned char stick = ~CIA1.pra; /* port 2; a closed switch reads 0 */
    bool fired = stick & ~held & JOY_BTN_1_MASK;

    held = stick;
    if (countdown) --countdown;
    if (shake) --shake;
    VIC.ctrl2 = FORTY_COLUMNS | shake % 4;
    VIC.bordercolor = shake > SHAKE_FRAMES / 2 ? COLOR_RED : COLOR_BLACK;

    if (phase != TITLE) floaters_update(phase == READY ? 0 : wave);

    switch (phase) {
    case TITLE:
        show_cast();
        if (fired) start_game();
        break;
    case READY:
        frog_draw();
        if (!countdown) enter(PLAYING, 0);
        break;
    case PLAYING:
        play(stick);
        break;
    case DYING:
        die();
        break;
    case GAME_OVER:
        if (fired && !countdown) start_game();
        break;
    }
    hud_update();
}
