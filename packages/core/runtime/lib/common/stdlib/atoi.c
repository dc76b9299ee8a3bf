#include <ctype.h>
#include <stdlib.h>

int atoi(const char *text)
{
    unsigned value = 0;
    unsigned char digit;
    char sign;
    while (isspace(*text)) ++text;
    sign = *text;
    if (sign == '-' || sign == '+') ++text;
    while ((digit = *text++ - '0') < 10) value = value * 10 + digit;
    return sign == '-' ? -value : value;
}
