/* Jumps out of functions. A local that changes after setjmp must be volatile. */
#ifndef _SETJMP_H
#define _SETJMP_H

typedef unsigned char jmp_buf[11];

int _setjmp(jmp_buf buffer);
#define setjmp _setjmp
void longjmp(jmp_buf buffer, int value) __attribute__((noreturn));

#endif
