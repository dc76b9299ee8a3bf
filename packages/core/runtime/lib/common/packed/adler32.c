#include <zlib.h>

#define MODULUS 65521U

static unsigned add(unsigned a, unsigned b)
{
    return a >= MODULUS - b ? a + b - MODULUS : a + b;
}

unsigned long adler32(unsigned long sum, const char *data, unsigned count)
{
    unsigned low = sum, high = sum >> 16;
    if (!data) return 1;
    for (; count; --count) high = add(high, low = add(low, *data++));
    return (unsigned long)high << 16 | low;
}
