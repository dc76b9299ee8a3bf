/* The feel and the look of the game. Change a value and save: the game that is running takes it up. */
#ifndef TUNING_H
#define TUNING_H

#include <c64.h>

/* Speeds are in sixteenths of a pixel a frame, and forces are what a frame adds to a speed. */
#define GRAVITY         2
#define BOUNCE_SPEED    60
#define MAX_FALL_SPEED  56
#define JET_FORCE       6
#define STEER_FORCE     3
#define MAX_STEER_SPEED 36
#define DRIFT_SPEED     4 /* of balloons; every wave adds 1 */
#define MINE_SPEED      8 /* every wave adds 2 */

/* The rules. Fuel is in frames of thrust. */
#define START_LIVES     3
#define MAX_LIVES       5
#define WAVES_PER_LIFE  3
#define POPS_PER_WAVE   10
#define BALLOON_POINTS  10
#define GOLD_POINTS     50
#define MAX_CHAIN       9
#define MAX_MINES       3
#define FULL_TANK       64 /* at most 128 */
#define FUEL_PER_POP    8

/* The colours. The sky's run from the top down. */
#define SKY_HIGH_COLOR  COLOR_BLUE
#define SKY_MID_COLOR   COLOR_PURPLE
#define SKY_LOW_COLOR   COLOR_LIGHTRED
#define SEA_COLOR       COLOR_BLUE
#define SUN_COLOR       COLOR_YELLOW
#define FROG_COLOR      COLOR_LIGHTGREEN
#define BALLOON_COLOR   COLOR_CYAN
#define GOLD_COLOR      COLOR_YELLOW
#define MINE_COLOR      COLOR_RED

/* Frames to an eighth note of the tune. */
#define TUNE_TEMPO      10

#endif
