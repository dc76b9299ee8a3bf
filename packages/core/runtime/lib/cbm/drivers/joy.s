; joy_install, joy_uninstall, joy_count and joy_read. Until another is installed, the standard driver answers.

        .include "zeropage.inc"
        .include "drivers/driver.inc"
        .import __joy_standard_count, __joy_standard_read, return0
        .export _joy_install, _joy_uninstall, _joy_count, _joy_read
        .export _joy_drv, _joy_clear_ptr, joy_install := install, joy_uninstall := uninstall, joy_count := _joy_count
        .export joy_read := _joy_read

_joy_install:
        bind_driver jumps
        lda     #INVALID_DRIVER
        bcs     result
        install_driver install, _joy_drv
        rts

_joy_uninstall:
        lda     #NO_DRIVER
        ldx     _joy_drv+1
        beq     result
        jsr     uninstall
_joy_clear_ptr:
        forget_driver _joy_drv
result: ldx     #0
        rts

        .data

jumps:  .byte   JOY_SIGNATURE, FIRST_ENTRY, 4
install:
        jmp     return0
uninstall:
        jmp     return0
_joy_count:
        jmp     __joy_standard_count
_joy_read:
        jmp     __joy_standard_read

        .bss

_joy_drv:
        .res    2
