; Makes characters PETSCII, whatever the target.

        .repeat $08, code
        .charmap $00 + code, $00 + code
        .endrepeat
        .charmap $08, $14
        .charmap $09, $09
        .charmap $0A, $0D
        .charmap $0B, $11
        .charmap $0C, $93
        .charmap $0D, $0A
        .repeat $03, code
        .charmap $0E + code, $0E + code
        .endrepeat
        .charmap $11, $0B
        .repeat $02, code
        .charmap $12 + code, $12 + code
        .endrepeat
        .charmap $14, $08
        .repeat $2C, code
        .charmap $15 + code, $15 + code
        .endrepeat
        .repeat $1A, code
        .charmap $41 + code, $C1 + code
        .endrepeat
        .charmap $5B, $5B
        .charmap $5C, $BF
        .repeat $02, code
        .charmap $5D + code, $5D + code
        .endrepeat
        .charmap $5F, $A4
        .charmap $60, $AD
        .repeat $1A, code
        .charmap $61 + code, $41 + code
        .endrepeat
        .charmap $7B, $B3
        .charmap $7C, $DD
        .charmap $7D, $AB
        .charmap $7E, $B1
        .charmap $7F, $DF
        .repeat $13, code
        .charmap $80 + code, $80 + code
        .endrepeat
        .charmap $93, $0C
        .repeat $2C, code
        .charmap $94 + code, $94 + code
        .endrepeat
        .repeat $20, code
        .charmap $C0 + code, $60 + code
        .endrepeat
        .repeat $20, code
        .charmap $E0 + code, $E0 + code
        .endrepeat
