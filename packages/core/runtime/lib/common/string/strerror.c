#include <errno.h>
#include <string.h>

/* In the order of the numbers in errno.h. */
static const char messages[] =
    "No error\0No such file or directory\0Out of memory\0Permission denied\0No such device\0Too many open files\0"
    "Device or resource busy\0Invalid argument\0No space left on device\0File exists\0Try again\0I/O error\0"
    "Interrupted system call\0Function not implemented\0Illegal seek\0Range error\0Bad file number\0"
    "Exec format error\0Unknown error";

char *strerror(int code)
{
    const char *message = messages;
    unsigned char skipped = (unsigned)code < EUNKNOWN ? code : EUNKNOWN;
    for (; skipped; --skipped) message += strlen(message) + 1;
    return (char *)message;
}
