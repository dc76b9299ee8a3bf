#include "heap.h"

void free(void *memory)
{
    struct block *freed = BLOCK_OF(memory), **link = &_heapfree, *block;
    if (!memory) return;
    /* Its neighbours leave the list and join it. */
    while ((block = *link) != NULL && (char *)block <= END_OF(freed)) {
        if (END_OF(block) == (char *)freed) {
            block->size += freed->size;
            freed = block;
        } else if (block > freed) {
            freed->size += block->size;
        } else {
            link = &block->next;
            continue;
        }
        *link = block->next;
    }
    if (END_OF(freed) == _heapptr) {
        _heapptr = (char *)freed;
    } else {
        freed->next = block;
        *link = freed;
    }
}
