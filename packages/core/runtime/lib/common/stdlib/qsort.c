#include <stdlib.h>

/* Shell's sort: small, never quadratic on sorted input, and with no recursion to overflow the 6502's stack. */
void qsort(void *base, size_t count, size_t size, int (*compare)(const void *, const void *))
{
    char *end = (char *)base + count * size;
    size_t gap = 1;
    while (gap < count / 3) gap = gap * 3 + 1;
    for (; gap && count; gap /= 3) {
        size_t step = gap * size;
        char *first = (char *)base + step;
        char *next, *at;
        for (next = first; next < end; next += size)
            for (at = next; at >= first && compare(at - step, at) > 0; at -= step) _swap(at - step, at, size);
    }
}
