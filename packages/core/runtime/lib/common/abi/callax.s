; Call the routine at AX (clobbers ptr1), or at ptr4. An indirect JMP is safe: a pointer cannot straddle zero page.

        .include "zeropage.inc"
        .export callax, callptr4

callax: sta     ptr1
        stx     ptr1+1
        jmp     (ptr1)

callptr4:
        jmp     (ptr4)
