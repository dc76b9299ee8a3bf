/* The processor's time. */
#ifndef _TIME_H
#define _TIME_H

#include <stddef.h>

typedef unsigned long clock_t;
typedef unsigned long time_t;

#ifdef __CBM__
#define CLOCKS_PER_SEC 60
#define CLK_TCK CLOCKS_PER_SEC

clock_t clock(void);
#endif

#endif
