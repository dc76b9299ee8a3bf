; What both screen editors know of PETSCII and of the VIC-II.

screen_code_groups:
        .byte $80, $20, $00, $40, $C0, $60, $40, $60

; Flips QTSW if A is a quotation mark. Keeps A.
follow_quotes:
        cmp #QUOTE
        bne :+
        lda QTSW
        eor #1
        sta QTSW
        lda #QUOTE
:       rts

; Splits code A into its group of 32, in X, and its place in the group, in A.
group_of:
        pha
        lsr a
        lsr a
        lsr a
        lsr a
        lsr a
        tax
        pla
        and #$1F
        rts

; Screen code A to PETSCII. Between quotes, a reversed character is the control code that it stands for.
to_petscii:
        ldx QTSW
        bne :+
        and #$7F
:       cmp #$5E
        bne :+
        lda #$FF                        ; pi
        rts
:       jsr group_of
        ora petscii_groups,x
        jmp follow_quotes

petscii_groups:
        .byte $40, $20, $C0, $A0, $00, $20, $80, $A0

; Clobbers A, X.
init_devices:
        jsr default_channels
init_vic:
        ldx #vic_defaults_end - vic_defaults - 1
:       lda vic_defaults,x
        sta VIC,x
        dex
        bpl :-
        rts

vic_defaults:
        .res 17, 0                                      ; sprite positions
        .byte $9B, $37, 0, 0, 0, $08, 0, $14, $0F       ; text at $0400, compare with the last line, no interrupt
        .res 6, 0
        .byte LIGHT_BLUE, 6, 1, 2, 3, 4, 0              ; border, backgrounds, shared sprite colours
        .byte 1, 2, 3, 4, 5, 6, 7, 12
vic_defaults_end:
