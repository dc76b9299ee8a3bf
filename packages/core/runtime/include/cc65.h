/* cc65's helpers. The products are plain C, which the compiler narrows. */
#ifndef _CC65_H
#define _CC65_H

#define mul20(value) ((unsigned char)(value) * 20U)
#define mul40(value) ((unsigned char)(value) * 40U)
#define imul8x8r16(a, b) ((signed char)(a) * (signed char)(b))
#define umul8x8r16(a, b) ((unsigned)(unsigned char)(a) * (unsigned char)(b))
#define imul16x16r32(a, b) ((long)(int)(a) * (int)(b))
#define umul16x8r32(a, b) ((unsigned long)(unsigned)(a) * (unsigned char)(b))
#define umul16x16r32(a, b) ((unsigned long)(unsigned)(a) * (unsigned)(b))

/* Whether the system clears the screen when the program ends. */
unsigned char doesclrscrafterexit(void);

#endif
