/* The driver of extended memory that is installed. */
#ifndef _EM_KERNEL_H
#define _EM_KERNEL_H

typedef struct {
    char id[3];
    unsigned char version;
    void *libreference;
    void *install, *deinstall, *pagecount, *map, *use, *mapclean, *copyfrom, *copyto;
} em_drv_header;

/* Null while there is none. */
extern em_drv_header *em_drv;

#endif
