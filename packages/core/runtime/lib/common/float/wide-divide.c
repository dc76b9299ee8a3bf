#include "wide.h"

void __wide_divide(Wide *x, const Wide *y)
{
    unsigned long rest = x->mantissa, divisor = y->mantissa, quotient = 0;
    unsigned char carry = 0;
    int exponent = x->exponent - y->exponent + 33;
    x->negative ^= y->negative;
    if (!rest) return;
    while (!(quotient & SIGN)) {
        quotient <<= 1;
        if (carry || rest >= divisor) {
            rest -= divisor;
            quotient |= 1;
        }
        carry = rest >> 31;
        rest <<= 1;
        --exponent;
    }
    x->mantissa = quotient;
    x->exponent = exponent;
}
