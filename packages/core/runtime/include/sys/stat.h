/* The modes that open and creat take, and a file's status. */
#ifndef _SYS_STAT_H
#define _SYS_STAT_H

#include <sys/types.h>
#include <target.h>
#include <time.h>

#define S_IREAD 0x01
#define S_IWRITE 0x02
#define S_IFMT 0x03

struct stat {
    dev_t st_dev;
    ino_t st_ino;
    mode_t st_mode;
    nlink_t st_nlink;
    uid_t st_uid;
    gid_t st_gid;
    off_t st_size;
    struct timespec st_atim, st_ctim, st_mtim;
};

/* As in cc65, the libraries of these targets do not have it. */
int stat(const char *name, struct stat *status);

#endif
