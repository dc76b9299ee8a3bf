/* The registers of the VIC-II. */
#ifndef __VIC2_H
#define __VIC2_H

struct __vic2 {
    union {
        struct { unsigned char x, y; } spr_pos[8];
        struct {
            unsigned char spr0_x, spr0_y, spr1_x, spr1_y, spr2_x, spr2_y, spr3_x, spr3_y;
            unsigned char spr4_x, spr4_y, spr5_x, spr5_y, spr6_x, spr6_y, spr7_x, spr7_y;
        };
    };
    unsigned char spr_hi_x;    /* $10: bit 8 of each sprite's x */
    unsigned char ctrl1;       /* $11: raster bit 8, extended colour, bitmap, display on, 25 rows, y scroll */
    unsigned char rasterline;  /* $12 */
    union {                    /* $13: the light pen */
        struct { unsigned char x, y; } strobe;
        struct { unsigned char strobe_x, strobe_y; };
    };
    unsigned char spr_ena;     /* $15 */
    unsigned char ctrl2;       /* $16: multicolour, 40 columns, x scroll */
    unsigned char spr_exp_y;   /* $17 */
    unsigned char addr;        /* $18: where the screen and the characters are */
    unsigned char irr;         /* $19: interrupts that are pending; write 1 to clear */
    unsigned char imr;         /* $1A: interrupts that are enabled */
    unsigned char spr_bg_prio; /* $1B: sprites behind the foreground */
    unsigned char spr_mcolor;  /* $1C */
    unsigned char spr_exp_x;   /* $1D */
    unsigned char spr_coll;    /* $1E: cleared by a read */
    unsigned char spr_bg_coll; /* $1F: cleared by a read */
    unsigned char bordercolor; /* $20 */
    union {
        unsigned char bgcolor[4];
        struct { unsigned char bgcolor0, bgcolor1, bgcolor2, bgcolor3; };
    };
    union {
        unsigned char spr_mcolors[2];
        struct { unsigned char spr_mcolor0, spr_mcolor1; };
    };
    union {
        unsigned char spr_color[8];
        struct {
            unsigned char spr0_color, spr1_color, spr2_color, spr3_color;
            unsigned char spr4_color, spr5_color, spr6_color, spr7_color;
        };
    };
    unsigned char x_kbd, clock; /* $2F: only on the C128 */
};

#endif
