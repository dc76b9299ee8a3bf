#include <errno.h>
#include <math.h>
#include "bits.h"

float __domain_error(void)
{
    errno = EDOM;
    return NAN;
}

float __range_error(unsigned char negative)
{
    errno = ERANGE;
    return negative ? -INFINITY : INFINITY;
}
