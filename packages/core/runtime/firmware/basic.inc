; What stands in for BASIC: it starts a program, says READY when that returns, and prints for it.

; Calls the address in SYSADR, if there is one, as SYS would.
launch: lda SYSADR
        ora SYSADR+1
        beq ready
        ldx #$F8
        txs
        lda #0
        tax
        tay
        pha
        plp
        jsr call_program
ready:  jsr CLRCHN
        lda #<ready_text
        ldy #>ready_text
        jsr print_string
        jmp (IMAIN)
idle:   jmp idle

call_program:
        jmp (SYSADR)

ready_text:
        .byte RETURN, "READY.", RETURN, 0

cold_start:
        jsr init_basic_vectors
        jsr init_basic
        lda #0
        sta SYSADR
        sta SYSADR+1
; Start at the top of a frame, so that the program's first frame is a whole one.
:       bit VIC_CONTROL
        bpl :-
:       bit VIC_CONTROL
        bmi :-
        jmp launch

warm_start:
        ldx #$FA
        txs
        cli
        jmp ready

; Clobbers A, X.
init_basic_vectors:
        ldx #3
:       lda basic_vectors,x
        sta IERROR,x
        dex
        bpl :-
        rts

basic_vectors:
        .word $E38B, $A483

; X is the error's number, or has bit 7 set for none.
basic_error:
        txa
        bmi ready
        host HOST_ERROR

; Lies at CHRGET. It steps TXTPTR, and from CHRGET+6 gives the character there, passing over spaces. Carry is clear for a
; digit, and Z is set for a colon or a zero.
read_text:
        inc TXTPTR
        bne :+
        inc TXTPTR+1
:       lda a:0
        cmp #SPACE
        beq read_text
        cmp #':'
        bcs :+
        pha
        eor #'0'
        cmp #10
        pla
:       rts
        .assert * - read_text = RNDX - CHRGET, error
        .byte $80, $4F, $C7, $52, $58   ; 0.811635157, from which every C64 starts its random numbers
read_text_end:

; Sets up BASIC's zero page, for an empty program. Clobbers A, X, Y.
init_basic:
        ldx #read_text_end - read_text - 1
:       lda read_text,x
        sta CHRGET,x
        dex
        bpl :-
        ldx #6
:       lda #1
        sta TXTTAB,x
        lda MEMSTR+1
        sta TXTTAB+1,x
        dex
        dex
        bpl :-
        ldx MEMSIZ
        ldy MEMSIZ+1
        stx FRETOP
        sty FRETOP+1
        stx BASTOP
        sty BASTOP+1
        rts

print_return:
        lda #RETURN
        jmp CHROUT

; Prints the text at A (low) and Y (high), up to a zero. Clobbers A, Y.
print_string:
        sta INDEX
        sty INDEX+1
        ldy #0
:       lda (INDEX),y
        beq :+
        jsr CHROUT
        iny
        bne :-
:       rts

; Prints X (low) and A (high) in decimal. Clobbers A, X.
print_number:
        stx NUMBER
        sta NUMBER+1
        lda #0                          ; marks the end of the digits on the stack
        pha
@digit: lda #0
        ldx #16
@divide:
        asl NUMBER
        rol NUMBER+1
        rol a
        cmp #10
        bcc :+
        sbc #10
        inc NUMBER
:       dex
        bne @divide
        ora #'0'
        pha
        lda NUMBER
        ora NUMBER+1
        bne @digit
        pla
:       jsr CHROUT
        pla
        bne :-
        rts
