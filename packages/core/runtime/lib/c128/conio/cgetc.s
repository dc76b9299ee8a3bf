; char cgetc(void);

        .include "machine.inc"
        .include "cbm_kernal.inc"
        .import __take_key, _kbhit
        .import cursor
        .export _cgetc
        .constructor __plain_function_keys
        .destructor __restore_function_keys

STORE_PLAIN_KEY = $C6B7         ; where the editor goes on once it has seen that a key is no function key

_cgetc: jsr     _kbhit
        bne     @take
        lda     cursor
        beq     @wait
        jsr     CURS_SET
        jsr     CURS_ON
@wait:  jsr     _kbhit
        beq     @wait
        lda     cursor
        beq     @take
        jsr     CURS_OFF
@take:  jmp     __take_key

__restore_function_keys:
        lda     old_vector
        ldx     old_vector+1
set_vector:
        php
        sei
        sta     KeyStoreVec
        stx     KeyStoreVec+1
        plp
        rts

        .segment "ONCE"

; A function key is to give its code, not to type a command for BASIC.
__plain_function_keys:
        lda     KeyStoreVec
        sta     old_vector
        lda     KeyStoreVec+1
        sta     old_vector+1
        lda     #<STORE_PLAIN_KEY
        ldx     #>STORE_PLAIN_KEY
        jmp     set_vector

        .segment "INIT"

old_vector:
        .res    2
