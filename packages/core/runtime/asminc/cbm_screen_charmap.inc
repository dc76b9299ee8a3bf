; Makes characters Commodore's screen codes.

        .charmap $00, $80
        .repeat $1A, code
        .charmap $01 + code, $C1 + code
        .endrepeat
        .repeat $05, code
        .charmap $1B + code, $9B + code
        .endrepeat
        .repeat $20, code
        .charmap $20 + code, $20 + code
        .endrepeat
        .charmap $40, $00
        .repeat $1A, code
        .charmap $41 + code, $41 + code
        .endrepeat
        .repeat $05, code
        .charmap $5B + code, $1B + code
        .endrepeat
        .charmap $60, $40
        .repeat $1A, code
        .charmap $61 + code, $01 + code
        .endrepeat
        .repeat $05, code
        .charmap $7B + code, $5B + code
        .endrepeat
        .charmap $80, $C0
        .repeat $1A, code
        .charmap $81 + code, $81 + code
        .endrepeat
        .repeat $05, code
        .charmap $9B + code, $DB + code
        .endrepeat
        .repeat $20, code
        .charmap $A0 + code, $60 + code
        .endrepeat
        .charmap $C0, $40
        .repeat $1A, code
        .charmap $C1 + code, $01 + code
        .endrepeat
        .repeat $25, code
        .charmap $DB + code, $5B + code
        .endrepeat
