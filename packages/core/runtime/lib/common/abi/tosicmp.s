; Compare the popped word with AX. Out: Z if equal, N if it is less with signs, C unless it is less without.
; Clobber A, X, Y, sreg.

        .include "zeropage.inc"
        .import popax
        .export tosicmp0, tosicmp

tosicmp0:
        ldx     #0
tosicmp:
        sta     sreg
        stx     sreg+1
        jsr     popax
        cpx     sreg+1
        bne     @high
        cmp     sreg
        beq     @done
        lda     #1
        bcs     @done
        lda     #$FF
@done:  rts
@high:  txa
        sec
        sbc     sreg+1
        bvc     @signed
        eor     #$80
@signed:
        ora     #1
        rts
