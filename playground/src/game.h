/* The rules, and the way from the title to the end of a game. */
#ifndef GAME_H
#define GAME_H

enum phase { TITLE, READY, PLAYING, DYING, GAME_OVER };

extern unsigned char phase;
extern unsigned score, best_score;
extern unsigned char lives, wave;

/* Balloons still to pop in this wave, and those popped since the jet was last used. */
extern unsigned char pops_left, chain;

void game_update(void);

/* Writes the words that belong to the present phase. */
void game_repaint(void);

#endif
