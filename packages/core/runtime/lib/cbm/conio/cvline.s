; void cvlinexy(unsigned char x, unsigned char y, unsigned char length);  void cvline(unsigned char length);

        .include "zeropage.inc"
        .import gotoxy, putchar, newline
        .export _cvlinexy, _cvline

VERTICAL_LINE = $5D

_cvlinexy:
        pha
        jsr     gotoxy
        pla
_cvline:
        sta     tmp1
        cmp     #0
        beq     @done
@next:  lda     #VERTICAL_LINE
        jsr     putchar
        jsr     newline
        dec     tmp1
        bne     @next
@done:  rts
