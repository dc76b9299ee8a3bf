#include <stdio.h>

size_t fread(void *data, size_t size, size_t count, FILE *stream)
{
    char *at = data;
    size_t done, left;
    if (!size) return 0;
    for (done = 0; done < count; ++done) {
        for (left = size; left; --left) {
            int c = fgetc(stream);
            if (c == EOF) return done;
            *at++ = c;
        }
    }
    return done;
}
