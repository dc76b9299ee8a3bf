#include <6502.h>
#include <c64.h>
#include <string.h>

#include "screen.h"

#define CPU_PORT      (*(unsigned char *)0x01)
#define IO_VISIBLE    0x04 /* when clear, the character ROM takes the place of the chips */
#define CHARACTER_ROM ((const unsigned char *)0xD000)
#define BANK_BITS     0x03 /* of CIA 2's port A; both clear for the top bank */

static unsigned cursor;
static unsigned char ink;

void screen_start(void)
{
    SEI();
    CPU_PORT &= ~IO_VISIBLE;
    memcpy(GLYPHS, CHARACTER_ROM, GLYPH_SOLID * 8);
    CPU_PORT |= IO_VISIBLE;
    CLI();

    memset(SCREEN, GLYPH_BLANK, COLUMNS * ROWS);
    CIA2.ddra |= BANK_BITS;
    CIA2.pra &= ~BANK_BITS;
    VIC.addr = ((unsigned)SCREEN - VIDEO_BANK) / 1024 << 4 | ((unsigned)GLYPHS - VIDEO_BANK) / 1024;
    VIC.bordercolor = COLOR_BLACK;
}

void screen_at(unsigned char column, unsigned char row, unsigned char color)
{
    cursor = row * COLUMNS + column;
    ink = color;
}

void screen_ink(unsigned char color)
{
    ink = color;
}

void screen_put(unsigned char glyph)
{
    SCREEN[cursor] = glyph;
    COLOR_RAM[cursor] = ink;
    ++cursor;
}

void screen_repeat(unsigned char glyph, unsigned char count)
{
    while (count--) screen_put(glyph);
}

void screen_text(const char *text)
{
    /* The low six bits of an unshifted PETSCII character are its screen code. */
    while (*text) screen_put(*text++ & 0x3F);
}

void screen_number(unsigned value, unsigned char digits)
{
    static const unsigned powers[] = { 1, 10, 100, 1000, 10000 };

    while (digits--) {
        unsigned char digit = '0';
        for (; value >= powers[digits]; value -= powers[digits]) ++digit;
        screen_put(digit);
    }
}

void screen_art(const char *art, unsigned char fill)
{
    for (; *art; ++art) {
        switch (*art) {
        case '#': screen_put(fill); break;
        case 'j': screen_put(GLYPH_CORNER_J); break;
        case 'l': screen_put(GLYPH_CORNER_L); break;
        case '7': screen_put(GLYPH_CORNER_7); break;
        case 'f': screen_put(GLYPH_CORNER_F); break;
        default: ++cursor;
        }
    }
}

void screen_centre(unsigned char row, unsigned char color, const char *text)
{
    screen_at((COLUMNS - strlen(text)) / 2, row, color);
    screen_text(text);
}
