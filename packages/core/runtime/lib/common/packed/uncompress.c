#include <zlib.h>

#define HAS_DICTIONARY 0x20

int uncompress(unsigned char *to, unsigned *size, const unsigned char *from, unsigned count)
{
    unsigned long sum;
    unsigned char index;
    if (count < 7 || (from[0] & 15) != Z_DEFLATED || from[1] & HAS_DICTIONARY) return Z_DATA_ERROR;
    *size = inflatemem(to, from + 2);
    sum = adler32(1, (const char *)to, *size);
    for (index = 0; index < 4; ++index, sum >>= 8)
        if (from[--count] != (unsigned char)sum) return Z_DATA_ERROR;
    return Z_OK;
}
