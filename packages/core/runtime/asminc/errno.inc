; The numbers and routines of errno.h.

EOK = 0
ENOENT   = 1
ENOMEM   = 2
EACCES   = 3
ENODEV   = 4
EMFILE   = 5
EBUSY    = 6
EINVAL   = 7
ENOSPC   = 8
EEXIST   = 9
EAGAIN   = 10
EIO      = 11
EINTR    = 12
ENOSYS   = 13
ESPIPE   = 14
ERANGE   = 15
EBADF    = 16
ENOEXEC  = 17
EUNKNOWN = 18

EMAX = EUNKNOWN

; Under their names of today, and of cc65 2.19.
        .global ___errno, ___oserror, ___osmaperrno, ___seterrno, ___directerrno, ___mappederrno
        .global __errno, __oserror, __osmaperrno, __seterrno, __directerrno, __mappederrno
