#include <math.h>
#include "bits.h"

double fmin(double x, double y)
{
    return y < x || isnan(x) ? y : x;
}

double fmax(double x, double y)
{
    return y > x || isnan(x) ? y : x;
}

double fdim(double x, double y)
{
    return x <= y ? 0 : x - y;
}
