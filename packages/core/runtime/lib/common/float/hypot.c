#include <math.h>
#include "wide.h"

double hypot(double x, double y)
{
    Wide sum, other;
    if (isinf(x) || isinf(y)) return INFINITY;
    if (isnan(x) || isnan(y)) return NAN;
    __wide_set(&sum, x);
    __wide_set(&other, y);
    __wide_multiply(&sum, &sum);
    __wide_multiply(&other, &other);
    __wide_add(&sum, &other);
    __wide_root(&sum);
    return __wide_round(&sum);
}
