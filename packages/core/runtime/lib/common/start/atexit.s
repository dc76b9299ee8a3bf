; int atexit(void (*function)(void));

        .import callax
        .export _atexit
        .destructor __run_exit_functions, 17

CAPACITY = 8

_atexit:
        ldy     count
        cpy     #CAPACITY
        bcs     @full
        sta     low,y
        txa
        sta     high,y
        inc     count
        lda     #0
        tax
        rts
@full:  lda     #$FF
        tax
        rts

__run_exit_functions:
        ldy     count
        beq     @done
        dec     count
        lda     low-1,y
        ldx     high-1,y
        jsr     callax
        jmp     __run_exit_functions
@done:  rts

        .bss

count:  .res    1
low:    .res    CAPACITY
high:   .res    CAPACITY
