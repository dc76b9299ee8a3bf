/* The balloons and mines, which have every sprite but the frog's. */
#ifndef FLOATERS_H
#define FLOATERS_H

enum floater { NOTHING, BALLOON, GOLD_BALLOON, MINE };

/* Fills the sky with balloons, one of them right below the frog's start. */
void floaters_reset(void);

/* Moves and draws them. In wave 0 they stay where they are. */
void floaters_update(unsigned char wave);

/* What the frog has just run into. A balloon counts only on the way down. Whatever it is, it bursts. */
enum floater floaters_collide(void);

#endif
