/* All the words and numbers on the screen. */
#ifndef HUD_H
#define HUD_H

/* Keeps the top two rows up to date. */
void hud_update(void);

/* These write on the sky, and wipe it. */
void hud_title(void);
void hud_wave_banner(void);
void hud_game_over(void);
void hud_clear(void);

#endif
