#include <math.h>
#include "wide.h"

/* One step of Newton's method, from a float's root. */
void __wide_root(Wide *x)
{
    Wide guess;
    if (!x->mantissa) return;
    __wide_set(&guess, sqrt(__float_scale((x->exponent & 1) - 32, x->mantissa)));
    guess.exponent += x->exponent >> 1;
    __wide_divide(x, &guess);
    __wide_add(x, &guess);
    --x->exponent;
}
