/* sim65 gives no codes for its errors. */
#include <errno.h>
#include <string.h>

int _osmaperrno(unsigned char code)
{
    (void)code;
    return EUNKNOWN;
}

const char *_stroserror(unsigned char code)
{
    return code ? "Unknown error" : "No error";
}
