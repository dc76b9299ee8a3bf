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
#define IS_OPEN 8

#define NO_DESCRIPTOR 0xFF

/* Each returns NULL, with errno set, if it fails. _open_stream passes a NULL stream on. */
FILE *_unused_stream(void);
FILE *_open_stream(const char *name, const char *mode, FILE *stream);
