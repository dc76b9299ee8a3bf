/* The raster interrupt, which gives each band of the picture its own background colour. */
#ifndef RASTER_H
#define RASTER_H

#define RASTER_SPLITS 5 /* as in raster.s */

/* At each of these lines the background takes the matching colour. The last split ends the frame. */
extern unsigned char raster_lines[RASTER_SPLITS];
extern unsigned char raster_colors[RASTER_SPLITS];

/* Counts frames, 50 a second. */
extern volatile unsigned char ticks;

void raster_start(void);

/* Returns when the beam next leaves the picture. */
void raster_wait(void);

#endif
