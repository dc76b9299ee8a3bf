; void cputcxy(unsigned char x, unsigned char y, char c);  void cputc(char c);  Preserve C's zero page.

        .include "c64.inc"
        .import gotoxy, _gotox, newline, __plot_color, __screen_code
        .export _cputcxy, _cputc, cputdirect, putchar

COLUMNS = 40
ROWS = 25
; The character map swaps these two.
CARRIAGE_RETURN = 10
LINE_FEED = 13

_cputcxy:
        pha
        jsr     gotoxy
        pla
_cputc: cmp     #LINE_FEED
        beq     down
        cmp     #CARRIAGE_RETURN
        bne     @convert
        lda     #0
        jmp     _gotox
@convert:
        jsr     __screen_code

; Writes the screen code in A, and moves on.
cputdirect:
        jsr     putchar
        iny
        cpy     #COLUMNS*2      ; the KERNAL may have joined two lines
        beq     @wrap
        cpy     #COLUMNS
        beq     @wrap
        sty     CURS_X
        rts
@wrap:  lda     #0
        sta     CURS_X
down:   jmp     newline

; Writes the screen code in A under the cursor, unless that is below the screen. Out: Y, CURS_X. Preserves X.
putchar:
        ldy     RVS
        beq     @plain
        ora     #$80
@plain: ldy     CURS_Y
        cpy     #ROWS
        ldy     CURS_X
        bcs     @done
        sta     (SCREEN_PTR),y
        jsr     __plot_color
        lda     CHARCOLOR
        sta     (CRAM_PTR),y
@done:  rts
