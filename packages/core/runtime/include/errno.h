/* Error numbers. */
#ifndef _ERRNO_H
#define _ERRNO_H

extern int _errno;
#define errno _errno

/* The last error code of the operating system. */
extern unsigned char _oserror;

/* The error number for one of the system's codes. */
int _osmaperrno(unsigned char code);
/* Sets errno, and returns 0. */
unsigned char _seterrno(unsigned char number);
/* Sets errno, clears _oserror, and returns -1. */
int _directerrno(unsigned char number);
/* Sets _oserror. Returns 0 for 0; for any other code, sets errno to match and returns -1. */
int _mappederrno(unsigned char code);

/* Their names since cc65 2.19. */
#define __errno _errno
#define __oserror _oserror
#define __osmaperrno _osmaperrno
#define __seterrno _seterrno
#define __directerrno _directerrno
#define __mappederrno _mappederrno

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
#define EILSEQ 20

#endif
