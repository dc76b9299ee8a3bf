#include <errno.h>
#include "heap.h"

int posix_memalign(void **result, size_t alignment, size_t size)
{
    char *memory, *aligned;
    size_t total = size + alignment + sizeof(struct block);
    *result = NULL;
    if (!size || !alignment || alignment & (alignment - 1)) return EINVAL;
    if (total < size || !(memory = malloc(total))) return ENOMEM;
    aligned = memory;
    if ((size_t)memory & (alignment - 1)) {
        /* What is skipped must be large enough to be freed as a block. */
        aligned = (char *)(((size_t)memory + sizeof(struct block) + alignment - 1) & -alignment);
        BLOCK_OF(aligned)->size = BLOCK_OF(memory)->size - (aligned - memory);
        BLOCK_OF(memory)->size = aligned - memory;
        free(memory);
    }
    *result = realloc(aligned, size);
    return 0;
}
