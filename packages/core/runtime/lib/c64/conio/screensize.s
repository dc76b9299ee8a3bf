; void screensize(unsigned char *columns, unsigned char *rows);

        .include "zeropage.inc"
        .import __pop_pair
        .export _screensize

_screensize:
        jsr     __pop_pair
        lda     #40
        sta     (ptr1),y
        lda     #25
        sta     (ptr2),y
        rts
