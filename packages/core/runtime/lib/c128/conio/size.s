; Out: X, the columns of the screen editor's window; Y, its rows. Preserves A.

        .include "cbm_kernal.inc"
        .export screensize

screensize:
        pha
        jsr     SCREEN          ; on this machine, the last column and row
        inx
        iny
        pla
        rts
