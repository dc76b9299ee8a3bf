/* Joysticks, through a driver. */
#ifndef _JOYSTICK_H
#define _JOYSTICK_H

#include <target.h>

#define JOY_ERR_OK 0
#define JOY_ERR_NO_DRIVER 1
#define JOY_ERR_CANNOT_LOAD 2
#define JOY_ERR_INV_DRIVER 3
#define JOY_ERR_NO_DEVICE 4

#define JOY_1 0
#define JOY_2 1

/* For what joy_read returns. */
#define JOY_UP(state) ((state) & JOY_UP_MASK)
#define JOY_DOWN(state) ((state) & JOY_DOWN_MASK)
#define JOY_LEFT(state) ((state) & JOY_LEFT_MASK)
#define JOY_RIGHT(state) ((state) & JOY_RIGHT_MASK)
#define JOY_BTN_1(state) ((state) & JOY_BTN_1_MASK)
#define JOY_BTN_2(state) ((state) & JOY_BTN_2_MASK)
#define JOY_BTN_3(state) ((state) & JOY_BTN_3_MASK)
#define JOY_BTN_4(state) ((state) & JOY_BTN_4_MASK)

extern const char joy_stddrv[];
extern const void joy_static_stddrv[];

unsigned char joy_install(const void *driver);
unsigned char joy_uninstall(void);
unsigned char joy_load_driver(const char *name);
unsigned char joy_unload(void);
unsigned char joy_count(void);
unsigned char joy_read(unsigned char joystick);

#endif
