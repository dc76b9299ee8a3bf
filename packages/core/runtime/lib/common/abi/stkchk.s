; End the program with status 4 if the CPU's stack (stkchk) or the software stack is about to overflow.
; Preserve A, X and Y.

        .include "zeropage.inc"
        .import __STACKSIZE__, _exit
        .export stkchk, cstkchk
        .constructor initstkchk, 25

EXIT_OVERFLOW = 4
SPARE_BYTES = 24                ; for the library's calls and an interrupt

stkchk: pha
        txa
        tsx
        cpx     #SPARE_BYTES
        bcc     overflow
        tax
        pla
        rts

cstkchk:
        pha
        lda     sp
        cmp     lowest
        lda     sp+1
        sbc     lowest+1
        bcc     overflow
        pla
        rts

; The destructors get the stack's last page.
overflow:
        ldx     lowest+1
        inx
        stx     sp+1
        lda     #EXIT_OVERFLOW
        ldx     #0
        jmp     _exit

        .segment "ONCE"

initstkchk:
        lda     sp
        sec
        sbc     #<__STACKSIZE__
        sta     lowest
        lda     sp+1
        sbc     #>__STACKSIZE__
        sta     lowest+1
        rts

        .data

lowest: .addr   0
