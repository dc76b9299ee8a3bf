/* Variable arguments. They are pushed from left to right, so each lies below the one before. */
#ifndef _STDARG_H
#define _STDARG_H

typedef unsigned char *va_list;

#define va_start(list, last) ((void)((list) = __builtin_arguments))
#define va_copy(list, source) ((void)((list) = (source)))
#define va_end(list) __builtin_va_end(list)

/* A long long, or a struct of any size but 1, 2 or 4, is passed as a pointer to a copy. */
#define va_arg(list, type)                                            \
    (*(type *)(sizeof(type) <= 2   ? (void *)((list) -= 2)            \
               : sizeof(type) == 4 ? (void *)((list) -= 4)            \
                                   : *(void **)((list) -= 2)))

#endif
