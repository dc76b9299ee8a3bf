; Turn the flags of a comparison into 0 or 1 in AX, with Z set to match. Preserve Y and C.

        .export booleq, boolne, boollt, boolle, boolgt, boolge
        .export boolult, boolule, boolugt, booluge

booleq: beq     yes
        bne     no
boolne: bne     yes
        beq     no
boolle: beq     yes
boollt: bmi     yes
        bpl     no
boolgt: beq     no
boolge: bpl     yes
        bmi     no
boolule:
        beq     yes
boolult:
        bcc     yes
no:     lda     #0
        tax
        rts
boolugt:
        beq     no
booluge:
        bcc     no
yes:    ldx     #0
        lda     #1
        rts
