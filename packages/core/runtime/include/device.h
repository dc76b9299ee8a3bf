/* Finding the drives. */
#ifndef _DEVICE_H
#define _DEVICE_H

#include <stddef.h>

/* What follows the last drive. */
#define INVALID_DEVICE 255

unsigned char getfirstdevice(void);
unsigned char getnextdevice(unsigned char device);
unsigned char getcurrentdevice(void);
/* The name by which chdir knows a drive, or NULL if it has no disk. */
char *getdevicedir(unsigned char device, char *name, size_t size);

#endif
