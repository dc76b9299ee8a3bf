; The standard driver of serial.h.

        .export _ser_stddrv

        .rodata

_ser_stddrv:
        .asciiz "c64-swlink.ser"
