/* Types from POSIX. */
#ifndef _SYS_TYPES_H
#define _SYS_TYPES_H

typedef long off_t;
typedef unsigned long dev_t, ino_t, nlink_t, fsblkcnt_t, fsfilcnt_t;
typedef unsigned char uid_t, gid_t, mode_t;

#endif
