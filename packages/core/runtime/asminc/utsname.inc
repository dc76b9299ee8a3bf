; The struct of sys/utsname.h.

.struct utsname
        sysname  .byte 17
        nodename .byte 9
        release  .byte 9
        version  .byte 9
        machine  .byte 25
.endstruct
