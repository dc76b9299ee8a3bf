; See text.h. Sets its pointer; clobbers A.

        .import ___float_printer, ___float_format
        .export hot65_float_printing
        .constructor hot65_float_printing, 31

hot65_float_printing:
        lda     #<___float_format
        sta     ___float_printer
        lda     #>___float_format
        sta     ___float_printer+1
        rts
