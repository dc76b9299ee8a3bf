/* Graphics, through a driver. A function that fails leaves a code for tgi_geterror. */
#ifndef _TGI_H
#define _TGI_H

#include <target.h>
#include <tgi/tgi-error.h>

#define TGI_FONT_BITMAP 0
#define TGI_FONT_VECTOR 1
#define TGI_TEXT_HORIZONTAL 0
#define TGI_TEXT_VERTICAL 1

extern const char tgi_stddrv[];
extern const void tgi_static_stddrv[];

void tgi_install(const void *driver);
void tgi_uninstall(void);
void tgi_load_driver(const char *name);
void tgi_unload(void);
/* Into graphics and back to text. Neither clears the screen. */
void tgi_init(void);
void tgi_done(void);
/* Also clears the code. */
unsigned char tgi_geterror(void);
const char *tgi_geterrormsg(unsigned char code);
unsigned tgi_ioctl(unsigned char code, void *data);

unsigned tgi_getxres(void);
unsigned tgi_getyres(void);
unsigned tgi_getmaxx(void);
unsigned tgi_getmaxy(void);
unsigned tgi_getpagecount(void);
void tgi_setviewpage(unsigned char page);
void tgi_setdrawpage(unsigned char page);
/* A pixel's width over its height, in 256ths. It is for the program to apply. */
unsigned tgi_getaspectratio(void);
void tgi_setaspectratio(unsigned ratio);
/* a * b / 256. */
int tgi_imulround(int a, int b);

/* A colour is an index into the palette. */
unsigned char tgi_getcolorcount(void);
unsigned char tgi_getmaxcolor(void);
unsigned char tgi_getcolor(void);
void tgi_setcolor(unsigned char color);
const unsigned char *tgi_getpalette(void);
const unsigned char *tgi_getdefpalette(void);
void tgi_setpalette(const unsigned char *palette);

/* Everything is clipped to the screen. Angles are in degrees, anticlockwise from the right. */
void tgi_clear(void);
unsigned char tgi_getpixel(int x, int y);
void tgi_setpixel(int x, int y);
void tgi_gotoxy(int x, int y);
void tgi_line(int x1, int y1, int x2, int y2);
void tgi_lineto(int x, int y);
void tgi_bar(int x1, int y1, int x2, int y2);
void tgi_circle(int x, int y, unsigned char radius);
void tgi_ellipse(int x, int y, unsigned char rx, unsigned char ry);
void tgi_arc(int x, int y, unsigned char rx, unsigned char ry, unsigned from, unsigned to);
void tgi_pieslice(int x, int y, unsigned char rx, unsigned char ry, unsigned from, unsigned to);

/* Text stands on the cursor. Scales are in 256ths. */
void tgi_settextdir(unsigned char direction);
void tgi_settextscale(unsigned width, unsigned height);
void tgi_settextstyle(unsigned width, unsigned height, unsigned char direction, unsigned char font);
unsigned tgi_gettextwidth(const char *text);
unsigned tgi_gettextheight(const char *text);
void tgi_outtext(const char *text);
void tgi_outtextxy(int x, int y, const char *text);

typedef struct tgi_vectorfont tgi_vectorfont;
const tgi_vectorfont *tgi_load_vectorfont(const char *name);
void tgi_install_vectorfont(const tgi_vectorfont *font);
void tgi_free_vectorfont(const tgi_vectorfont *font);

#endif
