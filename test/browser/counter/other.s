loop:   lda #20
        sta $c000
        jmp loop
