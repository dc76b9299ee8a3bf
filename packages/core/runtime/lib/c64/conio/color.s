; unsigned char textcolor(unsigned char color);  bgcolor and bordercolor likewise. Each returns the old colour.

        .include "c64.inc"
        .export _textcolor, _bgcolor, _bordercolor

_textcolor:
        ldy     CHARCOLOR
        sta     CHARCOLOR
        jmp     old
_bgcolor:
        ldy     VIC_BG_COLOR0
        sta     VIC_BG_COLOR0
        jmp     old
_bordercolor:
        ldy     VIC_BORDERCOLOR
        sta     VIC_BORDERCOLOR
old:    tya
        and     #$0F
        ldx     #0
        rts
