; The screen editor: CHROUT to the screen.

; Clobbers A, X, Y.
init_editor:
        jsr init_devices
        ldx #0
        stx MODE
        stx BLNON
        stx CRSW
        inx
        stx BLNSW
        stx BLNCT
        stx KOUNT
        lda #NO_KEY
        sta LSTX
        sta SFDX
        lda #10
        sta XMAX
        lda #<$EB48
        sta KEYLOG
        lda #>$EB48
        sta KEYLOG+1
        lda #LIGHT_BLUE
        sta COLOR
        jsr end_modes
        jmp clear_screen

screen_size:
        ldx #COLUMNS
        ldy #ROWS
        rts

cursor_position:
        ldx TBLX
        ldy PNTR
        rts

; Puts screen code A, in colour X, at the cursor. Clobbers A, Y.
put_and_blink:
        ldy #2
        sty BLNCT
        tay
        jsr point_at_color
        tya
put_at_cursor:
        ldy PNTR
        sta (PNT),y
        txa
        sta (USER),y
        rts

; Prints PETSCII A, and enables interrupts. Keeps A, X, Y.
screen_out:
        sta DATA
        txa
        pha
        tya
        pha
        lda #0
        sta CRSW
        lda DATA
        pha
        jsr interpret
        pla
        sta DATA
finish_output:
        lda INSRT                       ; a quotation mark that is inserted opens nothing
        beq leave_editor
        lsr QTSW
leave_editor:
        pla
        tay
        pla
        tax
        lda DATA
        cli
        clc
        rts

interpret:
        cmp #$FF                        ; pi has two codes
        bne :+
        lda #$DE
:       tay
        and #$60
        bne @show
        tya
        and #$7F
        cmp #RETURN
        beq new_line
        lda QTSW                        ; between quotes and in inserted places, a control code shows instead of acting,
        cpy #DELETE                     ; but for the key that would undo the one, and the key that adds to the other
        bne :+
        lda #0
:       cpy #DELETE+$80
        beq :+
        ora INSRT
:       cmp #0
        beq control_code
@show:  tya
        jsr follow_quotes
        jsr group_of
        ora screen_code_groups,x
; Prints screen code A.
show:   ldx RVS
        beq :+
        ora #$80
:       ldx INSRT
        beq :+
        dec INSRT
:       ldx COLOR
        jsr put_and_blink
        jmp advance

new_line:
        jsr end_modes
        jmp wrap

; Acts on control code Y.
control_code:
        tya
        jsr try_color
        ldx #controls_end - controls - 3
:       cmp controls,x
        beq @action
        dex
        dex
        dex
        bpl :-
        rts
@action:
        lda controls+2,x
        pha
        lda controls+1,x
        pha
        rts

; If A is a colour's code, that becomes the text's colour. Keeps A, Y.
try_color:
        ldx #15
:       cmp color_codes,x
        beq :+
        dex
        bpl :-
        rts
:       stx COLOR
        rts

controls:
        control $08, lock_case
        control $09, unlock_case
        control $0E, lower_case
        control $8E, upper_case
        control DOWN, cursor_down
        control DOWN+$80, cursor_up
        control RIGHT, cursor_right
        control RIGHT+$80, cursor_left
        control $12, reverse_on
        control $92, reverse_off
        control $13, home
        control $93, clear_screen
        control DELETE, delete
        control DELETE+$80, insert
controls_end:

end_modes:
        lda #0
        sta QTSW
        sta INSRT
reverse_off:
        lda #0
        beq :+
reverse_on:
        lda #$12
:       sta RVS
        rts

lock_case:
        lda #$80
        bne :+
unlock_case:
        lda #0
:       sta MODE
        rts

lower_case:
        lda VIC_MEMORY
        ora #LOWER_CASE
        bne :+
upper_case:
        lda VIC_MEMORY
        and #<~LOWER_CASE
:       sta VIC_MEMORY
        rts
