; unsigned char cursor(unsigned char on);  cgetc shows the cursor while the byte `cursor` is 1.

        .export _cursor, cursor

_cursor:
        cmp     #1
        lda     cursor
        ldx     #0
        stx     cursor
        rol     cursor
        rts

        .bss

cursor: .res    1
