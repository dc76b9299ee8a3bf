#include <ctype.h>

unsigned char toascii(unsigned char c)
{
#ifdef __CBM__
    /* The characters that the target's map moves, other than letters, and where ASCII has them. */
    static const char moved[] = "\b\n\r\f\\_`{|}~";
    static const unsigned char codes[] = { 8, 10, 13, 12, 92, 95, 96, 123, 124, 125, 126 };
    unsigned char index;
    if (c >= 'a' && c <= 'z') return c + 0x20;
    if (c >= 'A' && c <= 'Z') return c - 0x80;
    for (index = 0; index < sizeof codes; ++index)
        if (c == moved[index]) return codes[index];
#endif
    return c;
}
