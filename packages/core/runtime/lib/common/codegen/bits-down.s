; The byte with one bit set, counting from the highest, for a shift by a variable.

        .export hot65_bits_down
        .rodata

hot65_bits_down:
        .byte $80, $40, $20, $10, $08, $04, $02, $01
