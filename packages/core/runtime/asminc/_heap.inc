; The bounds of the heap, as in _heap.h. Its blocks are not laid out as cc65's are.

HEAP_ADMIN_SPACE = 2

        .global ___heaporg, ___heapptr, ___heapend, __heaporg, __heapptr, __heapend
