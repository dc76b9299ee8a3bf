/* A mouse, through a driver. */
#ifndef _MOUSE_H
#define _MOUSE_H

#define MOUSE_ERR_OK 0
#define MOUSE_ERR_NO_DRIVER 1
#define MOUSE_ERR_CANNOT_LOAD 2
#define MOUSE_ERR_INV_DRIVER 3
#define MOUSE_ERR_NO_DEVICE 4
#define MOUSE_ERR_INV_IOCTL 5

#define MOUSE_BTN_LEFT 0x10
#define MOUSE_BTN_RIGHT 0x01

struct mouse_pos { int x, y; };
struct mouse_info { struct mouse_pos pos; unsigned char buttons; };
struct mouse_box { int minx, miny, maxx, maxy; };

/* What shows the pointer. The last four are called in an interrupt. */
struct mouse_callbacks {
    void (*hide)(void);
    void (*show)(void);
    /* Before and after the moves. */
    void (*prep)(void);
    void (*draw)(void);
    void (*movex)(int x);
    void (*movey)(int y);
};

/* These use sprite 0. A program may define the shape or the colour itself. */
extern const struct mouse_callbacks mouse_def_callbacks;
extern const unsigned char mouse_def_pointershape[63];
extern const unsigned char mouse_def_pointercolor;

extern const char mouse_stddrv[];
extern const void mouse_static_stddrv[];

unsigned char mouse_install(const struct mouse_callbacks *callbacks, const void *driver);
unsigned char mouse_uninstall(void);
unsigned char mouse_load_driver(const struct mouse_callbacks *callbacks, const char *name);
unsigned char mouse_unload(void);
const char *mouse_geterrormsg(unsigned char code);

/* These nest, and the pointer starts hidden. */
void mouse_hide(void);
void mouse_show(void);
void mouse_setbox(const struct mouse_box *box);
void mouse_getbox(struct mouse_box *box);
void mouse_move(int x, int y);
unsigned char mouse_buttons(void);
void mouse_pos(struct mouse_pos *position);
void mouse_info(struct mouse_info *information);
unsigned char mouse_ioctl(unsigned char code, void *data);

#endif
