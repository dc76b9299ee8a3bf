; void gotoxy(unsigned char x, unsigned char y);  void gotox(unsigned char x);  void gotoy(unsigned char y);
; conio keeps its place in the KERNAL's variables, so that it mixes with printf. These preserve C's zero page.

        .include "c64.inc"
        .import popa
        .export gotoxy, _gotoxy, _gotox, newline, _gotoy
        .export plot, __plot_color

SCREEN_PAGE = $0288

; Pops y and x, and goes there.
gotoxy: jsr     popa
_gotoxy:
        sta     CURS_Y
        jsr     popa
_gotox: sta     CURS_X
        jmp     plot

; Goes down a line, in the same column.
newline:
        inc     CURS_Y
        lda     CURS_Y
_gotoy: sta     CURS_Y
; Points the KERNAL at the cursor's line. Clobbers A.
plot:   lda     #0
        sta     SCREEN_PTR+1
        lda     CURS_Y
        asl     a
        asl     a
        adc     CURS_Y
        asl     a
        asl     a
        rol     SCREEN_PTR+1
        asl     a
        rol     SCREEN_PTR+1
        sta     SCREEN_PTR
        lda     SCREEN_PTR+1
        adc     SCREEN_PAGE
        sta     SCREEN_PTR+1
; Points CRAM_PTR at the colours of that line. Clobbers A.
__plot_color:
        lda     SCREEN_PTR
        sta     CRAM_PTR
        lda     SCREEN_PTR+1
        and     #3
        ora     #>$D800
        sta     CRAM_PTR+1
        rts
