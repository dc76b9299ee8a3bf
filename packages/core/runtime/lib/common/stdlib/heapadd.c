#include "heap.h"

void _heapadd(void *memory, size_t size)
{
    struct block *block = memory;
    if (size < sizeof *block) return;
    block->size = size;
    free(&block->next);
}
