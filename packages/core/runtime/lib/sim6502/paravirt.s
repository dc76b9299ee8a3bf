; sim65 carries out a call to one of these addresses itself, with cc65's conventions.

        .export _open, _close, _read, _write, _lseek, _remove, _unlink

_open := $FFF4
_close := $FFF5
_read := $FFF6
_write := $FFF7

; The sim65 of cc65 2.19 lacks these.
_lseek := $FFF1
_remove := $FFF2
_unlink := $FFF2
