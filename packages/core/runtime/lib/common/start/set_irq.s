; void set_irq(irq_handler handler, void *stack, size_t size);  void reset_irq(void);
; The handler runs on its own stack, with the zero page of the interrupted code put aside.

        .include "zeropage.inc"
        .import popax
        .export _set_irq, _reset_irq
        .interruptor __run_handler, 1

_set_irq:
        php
        sei
        sta     ptr1
        stx     ptr1+1
        jsr     popax
        clc
        adc     ptr1
        sta     stack
        txa
        adc     ptr1+1
        sta     stack+1
        jsr     popax
        sta     handler+1
        stx     handler+2
        plp
        rts

_reset_irq:
        lda     #0
        sta     handler+2
        rts

; Out: carry set if the handler returned IRQ_HANDLED.
__run_handler:
        clc
        lda     handler+2
        beq     @done
        ldx     #zpspace-1
@save:  lda     sp,x
        sta     saved,x
        dex
        bpl     @save
        lda     stack
        sta     sp
        lda     stack+1
        sta     sp+1
        jsr     handler
        lsr     a
        ldx     #zpspace-1
@restore:
        lda     saved,x
        sta     sp,x
        dex
        bpl     @restore
@done:  rts

        .data

handler:
        jmp     $0000

        .bss

stack:  .res    2
saved:  .res    zpspace
