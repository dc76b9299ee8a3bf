#include <stdio.h>
#include <unistd.h>

struct _FILE {
    unsigned char descriptor;
    unsigned char flags;
    unsigned char pushed_back;
};

#define AT_END 1
#define FAILED 2
#define HAS_PUSHED_BACK 4
