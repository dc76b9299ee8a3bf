#include <fcntl.h>
#include <stdio.h>

char *tmpnam(char *name)
{
    static char own[sizeof "tmp255"];
    static unsigned char number;
    int descriptor;
    if (!name) name = own;
    do {
        sprintf(name, "tmp%u", number++);
        if ((descriptor = open(name, O_RDONLY)) < 0) return name;
        close(descriptor);
    } while (number);
    return NULL;
}
