; Leaves every character as it is.

        .repeat $100, code
        .charmap $00 + code, $00 + code
        .endrepeat
