#include <math.h>
#include "wide.h"

/* An infinity is larger than any float, and as large as another. */
static void set_coordinate(Wide *x, float value)
{
    __wide_set(x, value);
    if (isinf(value)) x->exponent = 1000;
}

double atan2(double y, double x)
{
    Wide rise, run;
    if (isnan(x) || isnan(y)) return x + y;
    set_coordinate(&rise, y);
    set_coordinate(&run, x);
    if (!x && !y) run.mantissa = SIGN;
    __wide_angle(&rise, &run);
    return __wide_round(&rise);
}

double atan(double x)
{
    return atan2(x, 1);
}
