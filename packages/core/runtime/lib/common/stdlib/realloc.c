#include <string.h>
#include "heap.h"

void *realloc(void *memory, size_t size)
{
    struct block *block = BLOCK_OF(memory);
    size_t held;
    void *moved;
    if (!memory) return malloc(size);
    if (!size) {
        free(memory);
        return NULL;
    }
    held = block->size - sizeof(size_t);
    if (size == 1) size = sizeof block->next;
    if (size <= held) {
        if (held - size >= sizeof *block) {
            block->size -= held - size;
            _heapadd(END_OF(block), held - size);
        }
        return memory;
    }
    if (END_OF(block) == _heapptr && size - held <= UNCUT_SIZE) {
        block->size += size - held;
        _heapptr = END_OF(block);
        return memory;
    }
    moved = malloc(size);
    if (moved) {
        memcpy(moved, memory, held);
        free(memory);
    }
    return moved;
}
