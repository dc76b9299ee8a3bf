/* The C64's chips, colours and keys. */
#ifndef _C64_H
#define _C64_H

#ifndef __C64__
#error c64.h is for the c64 target
#endif

#include <_6526.h>
#include <_sid.h>
#include <_vic2.h>

#define VIC (*(struct __vic2 *)0xD000)
#define SID (*(struct __sid *)0xD400)
#define COLOR_RAM ((unsigned char *)0xD800)
#define CIA1 (*(struct __6526 *)0xDC00)
#define CIA2 (*(struct __6526 *)0xDD00)

#define COLOR_BLACK 0
#define COLOR_WHITE 1
#define COLOR_RED 2
#define COLOR_CYAN 3
#define COLOR_PURPLE 4
#define COLOR_GREEN 5
#define COLOR_BLUE 6
#define COLOR_YELLOW 7
#define COLOR_ORANGE 8
#define COLOR_BROWN 9
#define COLOR_LIGHTRED 10
#define COLOR_GRAY1 11
#define COLOR_GRAY2 12
#define COLOR_LIGHTGREEN 13
#define COLOR_LIGHTBLUE 14
#define COLOR_GRAY3 15
#define COLOR_VIOLET COLOR_PURPLE

#define CH_F1 133
#define CH_F3 134
#define CH_F5 135
#define CH_F7 136
#define CH_F2 137
#define CH_F4 138
#define CH_F6 139
#define CH_F8 140

#define JOY_UP_MASK 1
#define JOY_DOWN_MASK 2
#define JOY_LEFT_MASK 4
#define JOY_RIGHT_MASK 8
#define JOY_BTN_1_MASK 16

extern const unsigned char c64_stdjoy_joy[];

#endif
