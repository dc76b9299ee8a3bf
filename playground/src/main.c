/* Skyhop: a frog, a jet pack and a sky full of balloons. */
#include <stdbool.h>

#include "game.h"
#include "raster.h"
#include "scenery.h"
#include "screen.h"
#include "sound.h"
#include "sprites.h"

static bool art_is_stale = true;

/* hot65 calls this after each patch. That may be in mid-frame, so the work is left to the main loop. */
void hot65_patched(void)
{
    art_is_stale = true;
}

int main(void)
{
    screen_start();
    sound_start();
    raster_start();

    for (;;) {
        if (art_is_stale) {
            art_is_stale = false;
            sprites_load();
            scenery_load();
            game_repaint();
        }
        raster_wait();

        /* The beam is below the picture now, so what moves goes first. */
        sprites_show();
        scenery_animate();
        sound_update();
        game_update();
    }
}
