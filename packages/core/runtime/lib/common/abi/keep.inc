; Assembly counts on the cells that cc65's helpers leave alone. These go round a routine that uses more of them.

; Calls `routine`, and keeps the bytes that follow it. A and X pass both ways. Clobbers Y.
        .macro  call_keeping routine, cell, more1, more2, more3, more4, more5, more6, more7
        tay
        push_cells cell, more1, more2, more3, more4, more5, more6, more7
        tya
        jsr     routine
        tay
        pull_cells cell, more1, more2, more3, more4, more5, more6, more7
        tya
        .endmacro

        .macro  push_cells cell, more1, more2, more3, more4, more5, more6, more7
        .ifnblank cell
        lda     cell
        pha
        push_cells more1, more2, more3, more4, more5, more6, more7
        .endif
        .endmacro

        .macro  pull_cells cell, more1, more2, more3, more4, more5, more6, more7
        .ifnblank cell
        pull_cells more1, more2, more3, more4, more5, more6, more7
        pla
        sta     cell
        .endif
        .endmacro
