; CHRIN from the keyboard: the user edits the screen, and RETURN hands over the line under the cursor.

; Gives the line's next character in A, and RETURN after the last. Keeps X, Y.
screen_in:
        txa
        pha
        tya
        pha
        lda CRSW
        bne @next
        lda TBLX
        sta LXSP
        lda PNTR
        sta LXSP+1
        ldy LNMX                        ; the screen device reads what is there, with no typing
        lda DFLTN
        bne :+
        jsr edit_line
        jsr measure_line
:       sty INDX
        inc CRSW
@next:  ldy PNTR
        cpy INDX
        bcs @end
        inc PNTR
        lda (PNT),y
        jsr to_petscii
        sta DATA
        jmp leave_editor
@end:   bne :+
        inc PNTR
:       lda #0
        sta CRSW
        lda #RETURN
        sta DATA
        ldx #SCREEN_DEVICE              ; the caller echoes RETURN only from the keyboard to the screen
        cpx DFLTO
        bne :+
        cpx DFLTN
        bne @leave
:       jsr screen_out
@leave: jmp leave_editor

; Echoes keys under a blinking cursor until RETURN.
edit_line:
        lda #1
        sta BLNCT
        lda #0
        sta BLNSW
:       lda NDX
        beq :-
        sta BLNSW
        sta AUTODN
        jsr hide_cursor
        jsr take_key
        cmp #RETURN
        beq :+
        jsr screen_out
        jmp edit_line
:       rts

; Puts the cursor at the start of its line, or where input began if that is on this row or its first. Out: Y, the place after
; the last that is not blank. An empty line counts as one space.
measure_line:
        ldy LNMX
        lda #SPACE
:       cmp (PNT),y
        bne :+
        dey
        bne :-
:       iny
        lda #0
        sta QTSW
        sta AUTODN
        sta PNTR
        bit LXSP
        bmi :+
        ldx TBLX
        cpx LXSP
        beq @prompt
        jsr point_at_line
        cpx LXSP
        bne :+
@prompt:
        lda LXSP+1
        sta PNTR
:       rts
