; int setjmp(jmp_buf buffer);  void longjmp(jmp_buf buffer, int value);
; The buffer holds the return address, S, sp and regbank.

        .include "zeropage.inc"
        .import __pop_pair
        .export __setjmp, _longjmp

BANK = 5
BANK_SIZE = 6

__setjmp:
        sta     ptr1
        stx     ptr1+1
        tsx
        ldy     #0
        lda     $0101,x
        sta     (ptr1),y
        iny
        lda     $0102,x
        sta     (ptr1),y
        iny
        txa
        sta     (ptr1),y
        iny
        lda     sp
        sta     (ptr1),y
        iny
        lda     sp+1
        sta     (ptr1),y
        ldx     #BANK_SIZE
@bank:  iny
        lda     regbank-1,x
        sta     (ptr1),y
        dex
        bne     @bank
        txa
        rts

_longjmp:
        jsr     __pop_pair
        ldy     #BANK+BANK_SIZE-1
        ldx     #0
@bank:  lda     (ptr1),y
        sta     regbank,x
        dey
        inx
        cpx     #BANK_SIZE
        bne     @bank
        php
        sei
        lda     (ptr1),y
        sta     sp+1
        dey
        lda     (ptr1),y
        sta     sp
        plp
        dey
        lda     (ptr1),y
        tax
        inx
        inx
        txs
        dey
        lda     (ptr1),y
        pha
        dey
        lda     (ptr1),y
        pha
        ldx     ptr2+1
        lda     ptr2
        bne     @done
        txa
        cmp     #1
        lda     #0
        bcs     @done
        lda     #1
@done:  rts
