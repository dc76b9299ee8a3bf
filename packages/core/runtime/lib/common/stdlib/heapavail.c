#include "heap.h"

size_t _heapmemavail(void)
{
    size_t total = UNCUT_SIZE;
    struct block *block;
    for (block = _heapfree; block; block = block->next) total += block->size;
    return total;
}

size_t _heapmaxavail(void)
{
    size_t largest = UNCUT_SIZE;
    struct block *block;
    for (block = _heapfree; block; block = block->next)
        if (block->size > largest) largest = block->size;
    return largest < sizeof *block ? 0 : largest - sizeof(size_t);
}

size_t _heapblocksize(const void *memory)
{
    return BLOCK_OF(memory)->size - sizeof(size_t);
}
