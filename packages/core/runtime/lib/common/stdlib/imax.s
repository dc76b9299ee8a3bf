; intmax_t is long.

        .import _labs, _strtol, _strtoul
        .export _imaxabs, _strtoimax, _strtoumax

_imaxabs:
        jmp     _labs
_strtoimax:
        jmp     _strtol
_strtoumax:
        jmp     _strtoul
