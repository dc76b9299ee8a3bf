; Put the interruptors before the KERNAL's handler, and take them away again. Clobber A, X.

        .include "c64.inc"
        .import callirq
        .export initirq, doneirq

; `other` is a jump to whichever handler is not in the vector, so one exchange both installs and removes.
initirq:
doneirq:
        sei
        ldx     #1
@half:  lda     IRQVec,x
        pha
        lda     other+1,x
        sta     IRQVec,x
        pla
        sta     other+1,x
        dex
        bpl     @half
        cli
        rts

handler:
        cld
        jsr     callirq
        jmp     other

        .data

other:  jmp     handler
