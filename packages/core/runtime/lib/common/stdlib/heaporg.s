; Where the heap starts, for _heap.h.

        .import __BSS_RUN__, __BSS_SIZE__
        .export __heaporg

        .data

__heaporg:
        .addr   __BSS_RUN__ + __BSS_SIZE__
