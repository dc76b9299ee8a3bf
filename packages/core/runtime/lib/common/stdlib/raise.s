; int raise(int number);  A handler is called once, and then the signal has its default again.

        .import __directerrno, jmpvec, return0
        .export _raise, __sig_dfl, __sig_ign, __signal_handlers

SIGNALS = 6
EINVAL = 7

_raise: cpx     #0
        bne     @bad
        cmp     #SIGNALS
        bcs     @bad
        pha
        asl     a
        tay
        lda     __signal_handlers,y
        sta     jmpvec+1
        ldx     __signal_handlers+1,y
        stx     jmpvec+2
        cmp     #<__sig_ign
        bne     @reset
        cpx     #>__sig_ign
        beq     @call
@reset: lda     #<__sig_dfl
        sta     __signal_handlers,y
        lda     #>__sig_dfl
        sta     __signal_handlers+1,y
@call:  pla
        ldx     #0
        jsr     jmpvec
        jmp     return0
@bad:   lda     #EINVAL
        jmp     __directerrno

; As in cc65, the default is to do nothing.
__sig_dfl:
        nop
__sig_ign:
        rts

        .data

__signal_handlers:
        .repeat SIGNALS
        .addr   __sig_dfl
        .endrepeat
