; The map of the BASIC ROM: its routines for printing and for numbers, and its constants.

        entry $A437
        jmp (IERROR)
        forward $A474, ready
        forward $A480, idle
        forward $A483, idle
        entry $AABC                     ; prints FAC on a line
        jsr $BDD7
        jmp print_return
        forward $AAD7, print_return
        forward $AB1E, print_string
        entry $AB3B
        jmp $AB3F
        entry $AB3F
        lda #SPACE
        bne $AB47
        entry $AB45
        lda #'?'
        forward $AB47, CHROUT
        constant $AEA8, $82, $490FDAA1  ; pi, cut short
        entry $AED4                     ; NOT
        host AYINT
        lda FAC+4
        eor #$FF
        tay
        lda FAC+3
        eor #$FF
        jmp $B391
        forward $AFE6, or_numbers
        entry $AFE9                     ; ARG AND FAC, as 16-bit integers
        jsr as_integers
        and FAC+4
        tay
        txa
        and FAC+3
        jmp $B391
or_numbers:
        jsr as_integers
        ora FAC+4
        tay
        txa
        ora FAC+3
        jmp $B391
as_integers:                            ; FAC into X (high) and A, and ARG into FAC+3 (high) and FAC+4
        host AYINT
        lda FAC+4
        pha
        lda FAC+3
        pha
        host MOVFA
        host AYINT
        pla
        tax
        pla
        rts
        constant $B1A5, $90, $80000000  ; -32768
        entry $B1AA                     ; FAC to an integer in A (high) and Y
        host AYINT
        lda FAC+3
        ldy FAC+4
        rts
        float $B1BF, AYINT
        entry $B248
        ldx #ILLEGAL_QUANTITY
        jmp (IERROR)
        float $B391, GIVAYF
        entry $B395                     ; the same, of the integer's high byte in A, with no check of the type
        jmp $B391
        entry $B3A2                     ; Y, unsigned
        lda #0
        jmp $B391
        entry $B7B5                     ; the value of the A characters at INDEX
        ldx INDEX
        ldy INDEX+1
        host VAL_1
        rts
        float $B7F7, GETADR
        float $B849, FADDH
        float $B850, FSUB
        float $B853, FSUBT
        float $B867, FADD
        float $B86A, FADDT
        float $B8D7, NORMAL
        float $B8F7, ZEROFC
        constant $B9BC, $81, $00000000  ; 1
        constant $B9D6, $80, $3504F334  ; the root of 1/2
        constant $B9DB, $81, $3504F334  ; the root of 2
        constant $B9E0, $80, $80000000  ; -1/2
        constant $B9E5, $80, $317217F8  ; the logarithm of 2
        float $B9EA, LOG
        float $BA28, FMULT
        float $BA2B, FMULTT
        float $BA8C, CONUPK
        entry $BA90                     ; the same, from the address in INDEX
        lda INDEX
        ldy INDEX+1
        jmp $BA8C
        float $BAE2, MUL10
        constant $BAF9, $84, $20000000  ; 10
        float $BAFE, DIV10
        float $BB0F, FDIV
        float $BB12, FDIVT
        float $BBA2, MOVFM
        entry $BBA6                     ; the same, from the address in INDEX
        lda INDEX
        ldy INDEX+1
        jmp $BBA2
        entry $BBC7                     ; FAC to one of two places in zero page
        ldx #TEMPF2
        .byte SKIP_TWO
        entry $BBCA
        ldx #TEMPF1
        ldy #0
        beq $BBD4
        float $BBD4, MOVMF
        float $BBFC, MOVFA
        float $BC0C, MOVAF
        float $BC0F, MOVEF
        float $BC1B, ROUND
        float $BC2B, SIGN
        float $BC39, SGN
        float $BC3C, FLOAT
        float $BC44, FLOATS
        float $BC49, FLOATC
        float $BC4F, FLOATB
        float $BC58, ABS
        float $BC5B, FCOMP
        float $BC9B, QINT
        float $BCCC, INT
        float $BCF3, FIN
        float $BD7E, FINLOG
        constant $BDB3, $9B, $3EBC1FFD  ; 99,999,999.9
        constant $BDB8, $9E, $6E6B27FD  ; 999,999,999.25
        constant $BDBD, $9E, $6E6B2800  ; 1,000,000,000
        forward $BDCD, print_number
        entry $BDD7                     ; prints FAC
        host FOUT
        jmp print_string
        entry $BDDD
        ldy #1
        float $BDDF, FOUTC
        constant $BF11, $80, $00000000  ; 1/2
        float $BF71, SQR
        entry $BF74                     ; the root of ARG
        jmp root_of_arg
        float $BF78, FPWR
        float $BF7B, FPWRT
root_of_arg:
        host MOVFA
        jmp $BF71
        float $BFB4, NEGOP
        constant $BFBF, $81, $38AA3B29  ; 1 over the logarithm of 2
        float $BFED, EXP
