; void gotoxy(unsigned char x, unsigned char y);  void gotox(unsigned char x);  void gotoy(unsigned char y);
; conio keeps its place in the KERNAL's variables, so that it mixes with printf. These preserve C's zero page.

        .include "c64.inc"
        .import popa
        .export gotoxy, _gotoxy, _gotox, newline, _gotoy
        .export plot, __plot_color

SCREEN_PAGE = $0288
; The KERNAL joins a row that is printed past its end to the next. For such a line, SCREEN_PTR is its first row and CURS_X
; counts from there. LINE_END is its last place, and LINKS has bit 7 clear for each second row.
LINE_END = $D5
LINKS = $D9
COLUMNS = 40
ROWS = 25

; Pops y and x, and goes there.
gotoxy: jsr     popa
_gotoxy:
        sta     CURS_Y
        jsr     popa
_gotox: sta     CURS_X
        jmp     plot

; Goes down a row, in the same column.
newline:
        inc     CURS_Y
        lda     CURS_Y
_gotoy: sta     CURS_Y
        lda     CURS_X
        sec
        sbc     #COLUMNS
        bcc     plot
        sta     CURS_X
; Points the KERNAL at row CURS_Y, of which CURS_X is a column. Clobbers A.
plot:   txa
        pha
        lda     #COLUMNS-1
        ldx     CURS_Y
        beq     @first
        cpx     #ROWS
        bcs     @found
        lda     LINKS,x
        bmi     @first
        dex
        lda     CURS_X
        adc     #COLUMNS
        sta     CURS_X
        bcc     @long
@first: lda     LINKS+1,x
        asl     a
        lda     #COLUMNS-1
        bcs     @found
@long:  lda     #COLUMNS*2-1
@found: sta     LINE_END
        lda     #0
        sta     SCREEN_PTR+1
        stx     SCREEN_PTR
        txa
        asl     a
        asl     a
        adc     SCREEN_PTR
        asl     a
        asl     a
        rol     SCREEN_PTR+1
        asl     a
        rol     SCREEN_PTR+1
        sta     SCREEN_PTR
        lda     SCREEN_PTR+1
        adc     SCREEN_PAGE
        sta     SCREEN_PTR+1
        pla
        tax
; Points CRAM_PTR at the colours of that line. Clobbers A.
__plot_color:
        lda     SCREEN_PTR
        sta     CRAM_PTR
        lda     SCREEN_PTR+1
        and     #3
        ora     #>$D800
        sta     CRAM_PTR+1
        rts
