; The heap lies between the end of BSS and the lowest address of the software stack.

        .include "zeropage.inc"
        .import __STACKSIZE__, __BSS_RUN__, __BSS_SIZE__
        .export __heapptr, __heapend, __heapfree
        .constructor __find_heap_end, 24

        .segment "ONCE"

__find_heap_end:
        sec
        lda     sp
        sbc     #<__STACKSIZE__
        sta     __heapend
        lda     sp+1
        sbc     #>__STACKSIZE__
        sta     __heapend+1
        rts

        .data

__heapptr:
        .addr   __BSS_RUN__ + __BSS_SIZE__
__heapend:
        .addr   0
__heapfree:
        .addr   0
