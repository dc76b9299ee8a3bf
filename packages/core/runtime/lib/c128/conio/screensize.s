; void screensize(unsigned char *columns, unsigned char *rows);  It is that of the screen editor's window.

        .include "zeropage.inc"
        .import __pop_pair, screensize
        .export _screensize

_screensize:
        jsr     __pop_pair
        jsr     screensize
        tya
        ldy     #0
        sta     (ptr2),y
        txa
        sta     (ptr1),y
        rts
