/* cc65's helpers. The products are also macros, in plain C that the compiler narrows. */
#ifndef _CC65_H
#define _CC65_H

unsigned mul20(unsigned char value);
unsigned mul40(unsigned char value);
int imul8x8r16(signed char a, signed char b);
unsigned umul8x8r16(unsigned char a, unsigned char b);
long imul16x16r32(int a, int b);
unsigned long umul16x8r32(unsigned a, unsigned char b);
unsigned long umul16x16r32(unsigned a, unsigned b);

#define mul20(value) ((unsigned char)(value) * 20U)
#define mul40(value) ((unsigned char)(value) * 40U)
#define imul8x8r16(a, b) ((signed char)(a) * (signed char)(b))
#define umul8x8r16(a, b) ((unsigned)(unsigned char)(a) * (unsigned char)(b))
#define imul16x16r32(a, b) ((long)(int)(a) * (int)(b))
#define umul16x8r32(a, b) ((unsigned long)(unsigned)(a) * (unsigned char)(b))
#define umul16x16r32(a, b) ((unsigned long)(unsigned)(a) * (unsigned)(b))

/* The result's low word is the quotient, and its high word the remainder. */
long idiv32by16r16(long dividend, int divisor);
unsigned long udiv32by16r16(unsigned long dividend, unsigned divisor);

/* 256 times the sine or cosine of 0 to 360 degrees. */
int _sin(unsigned degrees);
int _cos(unsigned degrees);
#define cc65_sin _sin
#define cc65_cos _cos

/* Whether the system clears the screen when the program ends. */
unsigned char doesclrscrafterexit(void);

#endif
