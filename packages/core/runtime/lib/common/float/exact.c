#include "exact.h"

unsigned char __exact[EXACT_BYTES];

unsigned char __exact_times_ten(unsigned char first, unsigned char end, unsigned char carry)
{
    for (; first < end; ++first) {
        unsigned product = __exact[first] * 10u + carry;
        __exact[first] = product;
        carry = product >> 8;
    }
    return carry;
}

unsigned char __exact_by_ten(unsigned char first, unsigned char end, unsigned char above)
{
    while (end > first) {
        unsigned char byte = __exact[--end], count = 8;
        do {
            above = above << 1 | byte >> 7;
            byte <<= 1;
            if (above >= 10) {
                above -= 10;
                ++byte;
            }
        } while (--count);
        __exact[end] = byte;
    }
    return above;
}
