/* Types from POSIX. */
#ifndef _SYS_TYPES_H
#define _SYS_TYPES_H

typedef long off_t;

#endif
