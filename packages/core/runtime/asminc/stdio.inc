; The constants and streams of stdio.h.

EOF       = -1
BUFSIZ    = 256
FOPEN_MAX = 8
TMP_MAX   = 256

_IOFBF = 0
_IOLBF = 1
_IONBF = 2

SEEK_CUR = 0
SEEK_END = 1
SEEK_SET = 2

.if .defined(__CBM__)
FILENAME_MAX = 255
.elseif .defined(__SIM6502__) || .defined(__SIM65C02__)
FILENAME_MAX = 1025
.else
FILENAME_MAX = 17
.endif
L_tmpnam = FILENAME_MAX

        .global _stdin, _stdout, _stderr
