; The standard driver is part of joy_read, so installing it only checks that it is the one asked for.

        .export _joy_install, _joy_uninstall, _joy_unload, _joy_count, _joy_static_stddrv
        .export _c64_stdjoy_joy

JOY_ERR_INV_DRIVER = 3

; unsigned char joy_install(const void *driver);
_joy_install:
        cmp     #<_joy_static_stddrv
        bne     other
        cpx     #>_joy_static_stddrv
        bne     other
; unsigned char joy_uninstall(void);  unsigned char joy_unload(void);
_joy_uninstall:
_joy_unload:
        lda     #0
        tax
        rts
other:  lda     #JOY_ERR_INV_DRIVER
        ldx     #0
        rts

; unsigned char joy_count(void);
_joy_count:
        lda     #2
        ldx     #0
        rts

        .rodata

_joy_static_stddrv:
_c64_stdjoy_joy:
        .byte   0
