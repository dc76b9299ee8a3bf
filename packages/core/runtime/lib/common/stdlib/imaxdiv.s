; imaxdiv_t is laid out as ldiv_t is.

        .import _ldiv
        .export _imaxdiv

_imaxdiv:
        jmp     _ldiv
