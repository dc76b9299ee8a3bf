/* Types and macros that many headers share. */
#ifndef _STDDEF_H
#define _STDDEF_H

typedef unsigned size_t;
typedef int ptrdiff_t;
typedef char wchar_t;

/* A plain 0, as in cc65: programs also use it as a character or a number. */
#ifndef NULL
#define NULL 0
#endif

#define offsetof(type, member) ((size_t)&((type *)0)->member)

#endif
