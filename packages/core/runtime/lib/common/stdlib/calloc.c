#include <stdlib.h>
#include <string.h>

void *calloc(size_t count, size_t size)
{
    void *memory;
    if (size && count > 0xFFFF / size) return NULL;
    size *= count;
    memory = malloc(size);
    return memory ? memset(memory, 0, size) : NULL;
}
