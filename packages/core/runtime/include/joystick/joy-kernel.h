/* The driver of joysticks that is installed. */
#ifndef _JOY_KERNEL_H
#define _JOY_KERNEL_H

typedef struct {
    char id[3];
    unsigned char version;
    void *libreference;
    void *install, *uninstall, *count, *read;
} joy_drv_header;

/* Null while there is none. */
extern joy_drv_header *joy_drv;
/* Forgets it, without telling it. */
void joy_clear_ptr(void);

#endif
