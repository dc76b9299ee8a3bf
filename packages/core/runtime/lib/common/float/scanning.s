; See text.h. Sets its pointer; clobbers A.

        .import ___float_scanner, _strtod
        .export hot65_float_scanning
        .constructor hot65_float_scanning, 31

hot65_float_scanning:
        lda     #<_strtod
        sta     ___float_scanner
        lda     #>_strtod
        sta     ___float_scanner+1
        rts
