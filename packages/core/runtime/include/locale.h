/* Locales. There is only "C". */
#ifndef _LOCALE_H
#define _LOCALE_H

#include <stddef.h>

#define LC_ALL 0
#define LC_COLLATE 1
#define LC_CTYPE 2
#define LC_MONETARY 3
#define LC_NUMERIC 4
#define LC_TIME 5

struct lconv {
    char *currency_symbol, *decimal_point, *grouping, *int_curr_symbol, *mon_decimal_point;
    char *mon_grouping, *mon_thousands_sep, *negative_sign, *positive_sign, *thousands_sep;
    char frac_digits, int_frac_digits;
    char n_cs_precedes, n_sep_by_space, n_sign_posn;
    char p_cs_precedes, p_sep_by_space, p_sign_posn;
};

char *setlocale(int category, const char *name);
struct lconv *localeconv(void);

#endif
