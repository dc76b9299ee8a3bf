; Load AX with the unsigned byte at offset X or 0 from a pointer on the stack. In: Y, the offset of its high byte.
; Clobber Y, ptr1.

        .include "zeropage.inc"
        .import ldaxysp, ldauidx
        .export ldau00sp, ldau0ysp, ldaui0sp, ldauiysp

ldau00sp:
        ldy     #1
ldau0ysp:
        ldx     #0
        beq     ldauiysp
ldaui0sp:
        ldy     #1
ldauiysp:
        txa
        pha
        jsr     ldaxysp
        sta     ptr1
        pla
        tay
        lda     ptr1
        jmp     ldauidx
