; Calls the interruptors, from the table's end, until one returns with the carry set.
; Out: carry set if one did. Clobbers A, X, Y.

        .import __INTERRUPTOR_COUNT__, __INTERRUPTOR_TABLE__, doneirq, initirq
        .export callirq
        .export __CALLIRQ__: absolute = 1
        .constructor __start_interrupts, 10
        .destructor __stop_interrupts, 10

callirq:
        ldy     #<(__INTERRUPTOR_COUNT__ * 2)
        clc
        beq     @done
@next:  tya
        pha
        clc
        jsr     @call
        pla
        bcs     @done
        tay
        dey
        dey
        bne     @next
@done:  rts
@call:  lda     __INTERRUPTOR_TABLE__-1,y
        pha
        lda     __INTERRUPTOR_TABLE__-2,y
        pha
        php
        rti

__stop_interrupts:
        jmp     doneirq

        .segment "ONCE"

__start_interrupts:
        jmp     initirq
