; unsigned char textcolor(unsigned char color);  bgcolor and bordercolor likewise. Each returns the old colour.
; They take the VIC-II's numbers on either screen. The VDC's border is always its background.

        .include "zeropage.inc"
        .include "machine.inc"
        .import __vdc_write, __vdc_read, __vdc_colors, __vic_color
        .export _textcolor, _bgcolor, _bordercolor

_textcolor:
        bit     MODE
        bmi     @wide
        ldx     CHARCOLOR
        sta     CHARCOLOR
        jmp     old
@wide:  ldy     CHARCOLOR
        jsr     merge
        sta     CHARCOLOR
old_wide:
        tya
        jmp     __vic_color

_bgcolor:
        bit     MODE
        bmi     @wide
        ldx     VIC_BG_COLOR0
        sta     VIC_BG_COLOR0
        jmp     old
@wide:  pha
        jsr     read_colors
        pla
        jsr     merge
        ldx     #VDC_COLORS
        jsr     __vdc_write
        jmp     old_wide

_bordercolor:
        bit     MODE
        bpl     @narrow
        jsr     read_colors
        jmp     old_wide
@narrow:
        ldx     VIC_BORDERCOLOR
        sta     VIC_BORDERCOLOR
old:    txa
        and     #$0F
        ldx     #0
        rts

read_colors:
        ldx     #VDC_COLORS
        jsr     __vdc_read
        tay
        rts

; Gives Y with the VDC's form of colour A in its low four bits.
merge:  and     #$0F
        tax
        tya
        and     #$F0
        ora     __vdc_colors,x
        rts
