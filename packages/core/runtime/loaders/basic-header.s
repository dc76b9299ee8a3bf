; The start of a PRG, for an assembly program that does not bring its own. The build defines:
;   LOAD_ADDRESS  1 to write the load address
;   SYS_DIGITS    how many digits the entry's address has, or 0 for no BASIC line

        .import __ENTRY__

SYS_TOKEN = $9E

.if LOAD_ADDRESS
        .segment "LOADADDR"
        .addr *+2
.endif

.if SYS_DIGITS
        .segment "EXEHDR"
        .addr :+                ; the next line
        .word 10                ; this line's number
        .byte SYS_TOKEN
    .if SYS_DIGITS = 5
        .byte <(__ENTRY__ / 10000 + '0')
    .endif
        .byte <(__ENTRY__ / 1000 .mod 10 + '0')
        .byte <(__ENTRY__ / 100 .mod 10 + '0')
        .byte <(__ENTRY__ / 10 .mod 10 + '0')
        .byte <(__ENTRY__ .mod 10 + '0')
        .byte 0
:       .addr 0                 ; there is no next line
.endif
