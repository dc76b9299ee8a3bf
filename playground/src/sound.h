/* The SID: two voices for the tune and one for effects. */
#ifndef SOUND_H
#define SOUND_H

/* An effect does not interrupt one that is later in this list. */
enum sound { SOUND_JET, SOUND_POP, SOUND_GOLD, SOUND_FANFARE, SOUND_SPLASH, SOUND_BLAST };

void sound_start(void);

/* Each step of `lift` raises the pitch a little. */
void sound_play(enum sound sound, unsigned char lift);

/* Call once a frame. */
void sound_update(void);

#endif
