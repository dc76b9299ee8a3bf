; void chline(unsigned char length);  void cclear(unsigned char length);  and their xy forms.

        .include "zeropage.inc"
        .import gotoxy, cputdirect
        .export _cclearxy, _cclear, _chlinexy, _chline

HORIZONTAL_LINE = $40
BLANK = $20

_cclearxy:
        pha
        jsr     gotoxy
        pla
_cclear:
        ldy     #BLANK
        bne     draw
_chlinexy:
        pha
        jsr     gotoxy
        pla
_chline:
        ldy     #HORIZONTAL_LINE
draw:   sta     tmp1
        cmp     #0
        beq     @done
        tya
@next:  pha
        jsr     cputdirect
        pla
        dec     tmp1
        bne     @next
@done:  rts
