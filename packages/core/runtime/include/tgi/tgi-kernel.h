/* What the graphics library keeps. */
#ifndef _TGI_KERNEL_H
#define _TGI_KERNEL_H

/* The driver, or null. */
extern void *tgi_drv;
/* Whether the graphics are on show, and what tgi_geterror will give. */
extern unsigned char tgi_gmode, tgi_error;
/* The cursor, and how it draws and writes. The scales are in 256ths. */
extern int tgi_curx, tgi_cury;
extern unsigned char tgi_color, tgi_font;
extern unsigned tgi_textscalew, tgi_textscaleh;
/* The driver's facts. */
extern unsigned tgi_xres, tgi_yres, tgi_aspectratio;
extern unsigned char tgi_colorcount, tgi_pagecount, tgi_fontwidth, tgi_fontheight, tgi_flags;

#endif
