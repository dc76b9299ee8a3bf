/* Blocks are cut from the bottom of the heap. Those that are freed go on a list, in the order of their addresses. */
#include <stdlib.h>

struct block {
    /* With this field. */
    size_t size;
    /* In a block that is in use, the caller's bytes start here. */
    struct block *next;
};

#define BLOCK_OF(memory) ((struct block *)((char *)(memory) - sizeof(size_t)))
#define END_OF(block) ((char *)(block) + (block)->size)

/* What has never been cut lies from _heapptr to _heapend. */
extern char *_heapptr, *_heapend;
extern struct block *_heapfree;

#define UNCUT_SIZE (_heapend > _heapptr ? (size_t)(_heapend - _heapptr) : 0)
