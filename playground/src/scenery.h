/* The sunset behind the game. */
#ifndef SCENERY_H
#define SCENERY_H

/* The sea's surface, as a sprite's Y. */
#define SEA_LEVEL 218

/* Makes the glyphs and draws everything, which takes several frames. */
void scenery_load(void);

/* Wipes what was written on the upper sky. */
void scenery_clear_sky(void);

void scenery_animate(void);

#endif
