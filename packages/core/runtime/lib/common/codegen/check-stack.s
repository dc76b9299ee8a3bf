; Called on entry to each function that is compiled with check-stack, once it has made room for its locals.
; Aborts if either stack is nearly full. Clobbers A and X.

        .include "zeropage.inc"
        .import _abort, __STACKSIZE__
        .export hot65_check_stack
        .constructor find_stack_limit, 30

; What the library and an interrupt may still need of the processor's stack.
RESERVE = 32

hot65_check_stack:
        tsx
        cpx     #RESERVE
        bcc     overflow
        lda     sp
        cmp     limit
        lda     sp+1
        sbc     limit+1
        bcc     overflow
        rts

overflow:
        lda     #0              ; the program's exit handlers may be checked too
        sta     limit+1
        ldx     #$80
        txs
        lda     top
        sta     sp
        lda     top+1
        sta     sp+1
        jmp     _abort

find_stack_limit:
        lda     sp
        sta     top
        sec
        sbc     #<__STACKSIZE__
        sta     limit
        lda     sp+1
        sta     top+1
        sbc     #>__STACKSIZE__
        sta     limit+1
        rts

        .data

top:    .addr   0
limit:  .addr   0
