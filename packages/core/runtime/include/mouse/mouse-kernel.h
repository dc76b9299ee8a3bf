/* The driver of a mouse that is installed. */
#ifndef _MOUSE_KERNEL_H
#define _MOUSE_KERNEL_H

/* Null while there is none. */
extern void *mouse_drv;
/* Forgets it, without telling it. */
void mouse_clear_ptr(void);

#endif
