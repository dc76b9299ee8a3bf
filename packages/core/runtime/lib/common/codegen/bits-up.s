; The byte with one bit set, counting from the lowest, for a shift by a variable.

        .export hot65_bits_up
        .rodata

hot65_bits_up:
        .byte $01, $02, $04, $08, $10, $20, $40, $80
