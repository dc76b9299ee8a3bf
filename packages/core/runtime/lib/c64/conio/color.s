; unsigned char textcolor(unsigned char color);  bgcolor and bordercolor likewise. Each returns the old colour.

        .include "c64.inc"
        .export _textcolor, _bgcolor, _bordercolor

_textcolor:
        ldx     CHARCOLOR
        sta     CHARCOLOR
        jmp     old
_bgcolor:
        ldx     VIC_BG_COLOR0
        sta     VIC_BG_COLOR0
        jmp     old
_bordercolor:
        ldx     VIC_BORDERCOLOR
        sta     VIC_BORDERCOLOR
old:    txa
        and     #$0F
        ldx     #0
        rts
