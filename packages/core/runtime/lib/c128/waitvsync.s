; void waitvsync(void);  Returns as a new frame starts, on the screen that is in use. Preserves A, X and Y.

        .include "machine.inc"
        .export _waitvsync

BLANKING = $20
LOW_ON_SCREEN = 200

_waitvsync:
        pha
        jsr     wait
        pla
        rts

wait:   bit     MODE
        bmi     vdc
; The KERNAL's interrupt may take all of the lines that have bit 8 set.
@top:   jsr     is_low
        bcc     @top
@low:   jsr     is_low
        bcs     @low
        rts

; Sets carry if the beam is low on the screen, or beneath it.
is_low: lda     VIC_HLINE
        cmp     #LOW_ON_SCREEN
        bcs     @done
        lda     VIC_CTRL1
        asl     a
@done:  rts

vdc:    lda     #BLANKING
@blank: bit     VDC_INDEX
        bne     @blank
@shown: bit     VDC_INDEX
        beq     @shown
        rts
