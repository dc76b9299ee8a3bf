; char cgetc(void);

        .include "c64.inc"
        .import __plot_color, __take_key
        .import cursor
        .export _cgetc

; The KERNAL's interrupt blinks the cursor while CURS_FLAG is 0.
_cgetc: lda     KEY_COUNT
        bne     @take
        jsr     __plot_color
        lda     cursor
        eor     #1
        sta     CURS_FLAG
@wait:  lda     KEY_COUNT
        beq     @wait
        lda     #1
        sta     CURS_FLAG
        lda     CURS_STATE
        beq     @take
        ldy     CURS_X
        lda     CURS_CHAR
        sta     (SCREEN_PTR),y
        lda     CURS_COLOR
        sta     (CRAM_PTR),y
        lda     #0
        sta     CURS_STATE
@take:  jmp     __take_key
