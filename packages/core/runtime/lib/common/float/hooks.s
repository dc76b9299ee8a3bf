; See text.h. They are data, since BSS may be cleared after the constructors have run.

        .export ___float_printer, ___float_scanner

        .data

___float_printer:
        .addr   0
___float_scanner:
        .addr   0
