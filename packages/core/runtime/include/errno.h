/* Error numbers. */
#ifndef _ERRNO_H
#define _ERRNO_H

extern int _errno;
#define errno _errno

/* The last error code of the operating system. */
extern unsigned char _oserror;

#define ENOENT 1
#define ENOMEM 2
#define EACCES 3
#define ENODEV 4
#define EMFILE 5
#define EBUSY 6
#define EINVAL 7
#define ENOSPC 8
#define EEXIST 9
#define EAGAIN 10
#define EIO 11
#define EINTR 12
#define ENOSYS 13
#define ESPIPE 14
#define ERANGE 15
#define EBADF 16
#define ENOEXEC 17
#define EUNKNOWN 18
#define EDOM 19

#endif
