/* Loading o65 modules into the heap. */
#ifndef _MODLOAD_H
#define _MODLOAD_H

#define MLOAD_OK 0
#define MLOAD_ERR_READ 1
#define MLOAD_ERR_HDR 2
#define MLOAD_ERR_OS 3
#define MLOAD_ERR_FMT 4
#define MLOAD_ERR_MEM 5

struct mod_ctrl {
    /* The caller sets these. unistd.h's read and a descriptor fit. */
    int (*read)(int callerdata, void *data, unsigned count);
    int callerdata;
    /* mod_load sets these. */
    void *module;
    unsigned module_size, module_id;
};

unsigned char mod_load(struct mod_ctrl *control);
void mod_free(void *module);

#endif
