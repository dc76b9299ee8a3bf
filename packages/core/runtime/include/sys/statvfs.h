/* A disk's status. */
#ifndef _STATVFS_H
#define _STATVFS_H

#include <sys/types.h>

struct statvfs {
    unsigned long f_bsize, f_frsize;
    fsblkcnt_t f_blocks, f_bfree, f_bavail;
    fsfilcnt_t f_files, f_ffree, f_favail;
    unsigned long f_fsid, f_flag, f_namemax;
};

/* As in cc65, the libraries of these targets do not have it. */
int statvfs(const char *name, struct statvfs *status);

#endif
