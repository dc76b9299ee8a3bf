; The screen's rows, and the lines that they make. A line is one row, or two that are joined. TBLX is the cursor's row,
; but PNT is the start of its line, PNTR its place in that line, and LNMX the line's last place. Only
; `point_at_cursor` works those out again, so a program that moves the cursor by itself must set them all.

NEW_LINE        = $80                   ; in LDTB1
LONG_LINE       = 2 * COLUMNS

; Clobbers A, X, Y.
clear_screen:
        lda #$FF                        ; no line runs past the last row
        sta LDTB1+ROWS
        ldx #ROWS-1
:       jsr clear_row
        lda #NEW_LINE
        jsr set_link
        dex
        bpl :-
home:   lda #0
        sta PNTR
        sta TBLX

; Finds the line of row TBLX, and makes PNTR, a column of that row, a place in the line. Clobbers A, X.
point_at_cursor:
        jsr point_at_line
        lda #<-1
:       clc
        adc #COLUMNS
        cpx TBLX
        bcs :+
        pha
        lda PNTR
        adc #COLUMNS
        sta PNTR
        pla
        inx
        bne :-
:       inx
        cpx #ROWS
        bcs :+
        pha
        lda LDTB1,x
        asl a
        pla
        bcs :+
        adc #COLUMNS
        bne :-
:       sta LNMX
        rts

; Points at the first row of the cursor's line, which is left in X. Clobbers A.
point_at_line:
        ldx TBLX
        beq point_at_row
        cpx #ROWS
        bcs point_at_row
:       lda LDTB1,x
        bmi point_at_row
        dex
        bne :-
; Points PNT and USER at row X, which it keeps. A row off the screen counts as the last. Clobbers A.
point_at_row:
        txa
        pha
        cpx #ROWS
        bcc :+
        ldx #ROWS-1
:       lda row_low,x
        sta PNT
        lda row_high,x
        ora HIBASE
        sta PNT+1
        pla
        tax
point_at_color:
        lda PNT+1
        and #$03
        ora #>COLOR_RAM
        sta USER+1
        lda PNT
        sta USER
        rts

row_high:
        .repeat ROWS, row
        .byte >(row * COLUMNS)
        .endrepeat

; Row X starts a line if A has NEW_LINE. The rest of its entry is its page. Clobbers A.
set_link:
        and #NEW_LINE
        ora row_high,x
        ora HIBASE
        sta LDTB1,x
        rts

; Blanks row X, which it keeps. Clobbers A, Y.
clear_row:
        jsr point_at_row
        ldy #COLUMNS-1
:       jsr blank
        dey
        bpl :-
        rts

; Blanks place Y of the line. Clobbers A.
blank:  lda #SPACE
        sta (PNT),y
paint:  lda COLOR
        sta (USER),y
        rts

; Copies row Y, with its link, to row X, which it keeps. Clobbers A, Y.
move_row:
        lda LDTB1,y
        jsr set_link
        lda SAL
        pha
        lda SAL+1
        pha
        lda EAL
        pha
        lda EAL+1
        pha
        lda row_low,y
        sta SAL
        jsr point_at_row
        lda row_high,y
        jsr copy_row
        pla
        sta EAL+1
        pla
        sta EAL
        pla
        sta SAL+1
        pla
        sta SAL
        rts

; Copies to the row at PNT the one whose low byte is in SAL, and whose page of the screen is in A. Clobbers A, Y.
copy_row:
        and #$03
        ora HIBASE
        sta SAL+1
        jsr point_at_both_colors
        ldy #COLUMNS-1
:       lda (SAL),y
        sta (PNT),y
        lda (EAL),y
        sta (USER),y
        dey
        bpl :-
        rts

; Points USER at the colours of PNT, and EAL at those of SAL. Clobbers A.
point_at_both_colors:
        lda SAL
        sta EAL
        lda SAL+1
        and #$03
        ora #>COLOR_RAM
        sta EAL+1
        jmp point_at_color

; Moves the first line off the screen. If that was two rows, the cursor goes up one. PNT is left at the last row.
; Out: X, the cursor's row. Clobbers A, Y.
scroll: ldx #0
:       txa
        tay
        iny
        jsr move_row
        inx
        cpx #ROWS-1
        bne :-
        jsr clear_row
        lda #NEW_LINE
        jsr set_link
        dec LXSP
        bit LDTB1
        bmi :+
        dec TBLX
        jmp scroll
:       ldx TBLX
        rts

; Out: X, the row after the cursor's line, for which the screen scrolls if it must. Clobbers A, Y.
row_after_line:
        ldx TBLX
:       inx
        cpx #ROWS
        bcs :+
        lda LDTB1,x
        bpl :-
        rts
:       ldx TBLX
        cpx #ROWS
        bcc :+
        ldx #ROWS-1
        stx TBLX
:       jsr scroll
        dec TBLX
        jmp row_after_line

; Takes the cursor to the next line, in the column that PNTR says. Clobbers A, X, Y.
next_line:
        lsr LXSP                        ; input no longer starts after a prompt
        jsr row_after_line
        stx TBLX
        jmp point_at_cursor

; Lengthens the cursor's line by a blank row, and pushes down the rows below. Clobbers A, X, Y.
open_row:
        jsr row_after_line
        stx LINTMP
        ldx #ROWS-1
:       cpx LINTMP
        beq :+
        txa
        tay
        dey
        jsr move_row
        dex
        bne :-
:       jsr clear_row
; Joins row X to the cursor's line. The row after it starts a line, whatever it was part of.
join_row:
        lda #0
        jsr set_link
        lda LDTB1+1,x
        ora #NEW_LINE
        sta LDTB1+1,x
        lda LNMX
        clc
        adc #COLUMNS
        sta LNMX
        jmp point_at_line
