; sim65 carries out a call to one of these addresses itself, with cc65's conventions.

        .export _open, _close, _read, _write

_open := $FFF4
_close := $FFF5
_read := $FFF6
_write := $FFF7
