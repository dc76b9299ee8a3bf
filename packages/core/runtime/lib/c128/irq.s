; Put the interruptors before the KERNAL's handler, and take them away again. Clobber A, X.

        .include "machine.inc"
        .import callirq
        .export initirq, doneirq

ALL_ROMS = $00

; IRQInd is a jump to whichever handler is not in the vector, so one exchange both installs and removes. While ours is
; in, that makes it the way on to the KERNAL's, and cc65's mouse drivers put their own code into it.
        .segment "ONCE"

initirq:
        ldx     #jump_end-jump
@copy:  lda     jump-1,x
        sta     IRQInd-1,x
        dex
        bne     @copy
        jmp     exchange

jump:   jmp     handler
jump_end:

        .code

doneirq:
exchange:
        sei
        .repeat 2, half
        ldx     IRQVec+half
        lda     IRQInd+1+half
        sta     IRQVec+half
        stx     IRQInd+1+half
        .endrepeat
        cli
        rts

; The KERNAL comes and goes on with all the ROMs in, so this must lie below $4000. It puts the program's own
; configuration back by itself.
        .segment "LOWCODE"

handler:
        ldx     #MMU_CFG_CC65
        stx     MMU_CR
        cld
        jsr     callirq
        ldx     #ALL_ROMS
        stx     MMU_CR
        jmp     IRQInd
