; The cursor's moves, and inserting and deleting. All clobber A, X, Y.

; Moves on after a character has been put. A line of one row grows into the row below, or while the user types, into a
; new one.
advance:
        ldy PNTR
        cpy LNMX
        bcc step_right
        lda LNMX
        cmp #LONG_LINE-1
        beq wrap
        lda AUTODN
        beq :+
        jsr open_row
        jmp step_right
:       ldx TBLX
        cpx #ROWS-1
        bcc :+
        jsr row_after_line
:       ldx TBLX
        inx
        jsr join_row
step_right:
        jsr cross_right
        inc PNTR
        rts

cursor_right:
        ldy PNTR
        cpy LNMX
        bcc step_right
wrap:   lda #0
        sta PNTR
        jmp next_line

; Each changes TBLX if the next step that way leaves the row.
cross_right:
        lda PNTR
        cmp #COLUMNS-1
        beq :+
        cmp #LONG_LINE-1
        bne moved
:       lda TBLX
        cmp #ROWS
        bcs moved
        inc TBLX
        rts

cross_left:
        lda PNTR
        beq :+
        cmp #COLUMNS
        bne moved
:       dec TBLX
moved:  rts

cursor_left:
        lda PNTR
        beq line_before
        jsr cross_left
        dec PNTR
        rts

; To the last place of the line before, if there is one.
line_before:
        lda TBLX
        beq moved
        dec TBLX
        jsr point_at_cursor
        ldy LNMX
        sty PNTR
        rts

cursor_down:
        lda PNTR
        clc
        adc #COLUMNS
        cmp LNMX
        beq :+
        bcs @leave
:       sta PNTR
        inc TBLX
        rts
@leave: sbc #COLUMNS
        cmp #COLUMNS
        bcs @leave
        sta PNTR
        jmp next_line

cursor_up:
        lda TBLX
        beq moved
        dec TBLX
        lda PNTR
        sec
        sbc #COLUMNS
        bcs :+
        jmp point_at_cursor
:       sta PNTR
        rts

delete: lda PNTR
        ora TBLX
        beq moved
        jsr cursor_left
        jsr point_at_color
        ldy PNTR
:       cpy LNMX
        bcs :+
        iny
        lda (USER),y
        tax
        lda (PNT),y
        dey
        sta (PNT),y
        txa
        sta (USER),y
        iny
        bne :-
:       jmp blank

; A full line of one row gets another.
insert: ldy LNMX
        cpy PNTR
        beq @full
        lda (PNT),y
        cmp #SPACE
        beq @shift
@full:  cpy #LONG_LINE-1
        beq moved
        jsr open_row
@shift: jsr point_at_color
        inc INSRT
        ldy LNMX
:       dey
        lda (USER),y
        tax
        lda (PNT),y
        iny
        sta (PNT),y
        txa
        sta (USER),y
        dey
        beq :+
        cpy PNTR
        bne :-
:       jmp blank
