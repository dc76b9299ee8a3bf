; unsigned char wherex(void);  unsigned char wherey(void);

        .include "c64.inc"
        .export _wherex, _wherey

COLUMNS = 40

_wherex:
        lda     CURS_X
        cmp     #COLUMNS
        bcc     widen
        sbc     #COLUMNS        ; the KERNAL has joined two lines
        bcs     widen
_wherey:
        lda     CURS_Y
widen:  ldx     #0
        rts
