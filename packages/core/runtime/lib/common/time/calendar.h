#include <time.h>

#define SECONDS_A_DAY 86400L
/* 1 January 1970 was a Thursday. */
#define FIRST_WEEKDAY 4

/* Of a year counted from 1900. Between 1970 and 2106, only 2100 breaks the rule of four. */
#define IS_LEAP(year) (!((year) & 3) && (year) != 200)

extern const unsigned char _month_lengths[12];
#define MONTH_LENGTH(month, year) (_month_lengths[month] + ((month) == 1 && IS_LEAP(year)))
