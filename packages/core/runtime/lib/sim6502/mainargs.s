; Pushes argc and argv for main.

        .import pushax
        .export initmainargs
        .constructor initmainargs, 1

SIM65_ARGUMENTS = $FFF8

        .segment "ONCE"

; sim65 puts the strings on the software stack, stores argv where AX points, and returns argc.
initmainargs:
        lda     #<argv
        ldx     #>argv
        jsr     SIM65_ARGUMENTS
        jsr     pushax
        lda     argv
        ldx     argv+1
        jmp     pushax

        .bss

argv:   .res    2
