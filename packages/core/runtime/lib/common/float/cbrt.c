#include <math.h>
#include "wide.h"

static const Wide third = {0xAAAAAAABUL, -1};

double cbrt(double x)
{
    Wide root;
    int thirds;
    if (!x || !isfinite(x)) return x;
    __wide_set(&root, fabs(x));
    thirds = root.exponent / 3;
    root.exponent %= 3;
    __wide_log(&root);
    __wide_multiply(&root, &third);
    __wide_exp(&root, 0);
    root.exponent += thirds;
    root.negative = is_negative(x);
    return __wide_round(&root);
}
