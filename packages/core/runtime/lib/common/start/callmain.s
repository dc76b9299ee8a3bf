; For a program's own start-up code. If main has parameters, initmainargs has already pushed them.

        .import _main
        .export callmain

callmain:
        ldy     #4
        jmp     _main
