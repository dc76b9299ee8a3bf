/* Video memory, and writing on the text screen. */
#ifndef SCREEN_H
#define SCREEN_H

/*
 * The VIC-II is given its top bank. There it sees no shadow of the character ROM, no cartridge is in
 * the way, and the program has room to grow. The C stack has $C800-$CFFF.
 */
#define VIDEO_BANK  0xC000
#define SCREEN      ((unsigned char *)0xC000)
#define SPRITE_DATA ((unsigned char *)0xC400) /* room for 16 shapes */
#define GLYPHS      ((unsigned char *)0xE000) /* under the KERNAL, so write-only */

#define COLUMNS 40
#define ROWS    25

/* The first 64 glyphs are the machine's own letters, digits and signs. */
enum {
    GLYPH_BLANK = 32,
    GLYPH_SOLID = 64,
    GLYPH_BRICK,
    GLYPH_CORNER_J,
    GLYPH_CORNER_L,
    GLYPH_CORNER_7,
    GLYPH_CORNER_F,
    GLYPH_STRIPES,
    GLYPH_STAR,
    GLYPH_HEART,
    GLYPH_BAR,
    GLYPH_WAVE, /* two of them */
    GLYPH_GLITTER = GLYPH_WAVE + 2,
    GLYPH_SUN /* and all that follow */
};

void screen_start(void);

/* Sets where the calls below write, and in what colour. Each of them moves on to the right. */
void screen_at(unsigned char column, unsigned char row, unsigned char color);
void screen_ink(unsigned char color);
void screen_put(unsigned char glyph);
void screen_repeat(unsigned char glyph, unsigned char count);
void screen_text(const char *text);
void screen_number(unsigned value, unsigned char digits);

/* Draws one row of a picture: # is `fill`, and j, l, 7 and f are the corners that they look like. */
void screen_art(const char *art, unsigned char fill);

void screen_centre(unsigned char row, unsigned char color, const char *text);

#endif
