#include <cc65.h>

/* The parentheses keep each name from the macro that its body uses. */
unsigned (mul20)(unsigned char value) { return mul20(value); }
unsigned (mul40)(unsigned char value) { return mul40(value); }
int (imul8x8r16)(signed char a, signed char b) { return imul8x8r16(a, b); }
unsigned (umul8x8r16)(unsigned char a, unsigned char b) { return umul8x8r16(a, b); }
long (imul16x16r32)(int a, int b) { return imul16x16r32(a, b); }
unsigned long (umul16x8r32)(unsigned a, unsigned char b) { return umul16x8r32(a, b); }
unsigned long (umul16x16r32)(unsigned a, unsigned b) { return umul16x16r32(a, b); }
