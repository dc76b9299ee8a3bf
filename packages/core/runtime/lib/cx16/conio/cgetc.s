; char cgetc(void);

        .include "machine.inc"
        .include "cbm_kernal.inc"
        .import __point_at_cursor, __take_key, _kbhit
        .import cursor
        .export _cgetc

BLINK_BIT = 16

_cgetc: jsr     _kbhit
        bne     @key
        lda     cursor
        beq     _cgetc
        jsr     RDTIM
        and     #BLINK_BIT
        jsr     show
        bra     _cgetc
@key:   lda     #0
        jsr     show
        jmp     __take_key

; Reverses the character under the cursor, if A is not what it last was.
show:   cmp     shown
        beq     @done
        sta     shown
        jsr     __point_at_cursor
        lda     VERA::DATA0
        dec     VERA::ADDR
        eor     #$80
        sta     VERA::DATA0
@done:  rts

        .bss

shown:  .res    1
