; What a driver of joysticks needs, and what its library has.

JOY_API_VERSION = 5

.struct JOY_HDR
        ID      .byte 3
        VERSION .byte
        LIBREF  .addr           ; the library's to set
        JUMPTAB .struct
                INSTALL   .addr
                UNINSTALL .addr
                COUNT     .addr
                READ      .addr
        .endstruct
.endstruct

        .global _joy_drv, _joy_clear_ptr, _joy_load_driver, _joy_unload, _joy_install, _joy_uninstall, _joy_count
        .global _joy_read

; A jump to each of the installed driver's entries.
        .global joy_install, joy_uninstall, joy_count, joy_read
