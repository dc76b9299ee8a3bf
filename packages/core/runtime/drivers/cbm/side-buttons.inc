; What the pointers that give their place outright share. Their buttons are on port 1's left and right lines.

LEFT_BUTTON = $10
RIGHT_BUTTON = $01
LEFT_LINE = $04
RIGHT_LINE = $08

buttons:
        lda     pressed
        ldx     #0
        rts

; Out: A, port 1's lines that are low. With no keyboard line driven, port B shows nothing else.
read_lines:
        ldx     CIA1_PRA
        lda     #$FF
        sta     CIA1_PRA
        eor     CIA1_PRB
        stx     CIA1_PRA
        rts

; Goes to A (low) and Y (high) on axis X, or as near as the box allows.
go_to:  sta     place,x
        tya
        sta     place+1,x
        jmp     confine

; The same for the byte in A, less the one in `margin`.
go_to_byte:
        ldy     #0
        sec
        sbc     margin,x
        bcs     go_to
        dey
        bcc     go_to

        .bss

pressed:
        .res    1

        .code
