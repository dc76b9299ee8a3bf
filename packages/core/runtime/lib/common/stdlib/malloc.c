#include "heap.h"

void *malloc(size_t size)
{
    struct block **link, *block;
    if (size == 0 || size > 0xFFF0) return NULL;
    size += size == 1 ? sizeof(size_t) + 1 : sizeof(size_t);
    for (link = &_heapfree; (block = *link) != NULL; link = &block->next) {
        if (block->size < size) continue;
        if (block->size - size < sizeof *block) {
            *link = block->next;
            return &block->next;
        }
        block->size -= size;
        block = (struct block *)END_OF(block);
        break;
    }
    if (!block) {
        if (size > UNCUT_SIZE) return NULL;
        block = (struct block *)_heapptr;
        _heapptr += size;
    }
    block->size = size;
    return &block->next;
}
