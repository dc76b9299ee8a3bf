; Pushes ptr1, and leaves it in AX. Clobbers Y.

        .include "zeropage.inc"
        .import pushax
        .export pushptr1

pushptr1:
        lda     ptr1
        ldx     ptr1+1
        jmp     pushax
