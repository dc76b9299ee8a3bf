; What a driver of a mouse needs, and what its library has.

MOUSE_API_VERSION = 6

MOUSE_ERR_OK          = 0
MOUSE_ERR_NO_DRIVER   = 1
MOUSE_ERR_CANNOT_LOAD = 2
MOUSE_ERR_INV_DRIVER  = 3
MOUSE_ERR_NO_DEVICE   = 4
MOUSE_ERR_INV_IOCTL   = 5
MOUSE_ERR_COUNT       = 6

.struct MOUSE_HDR
        ID      .byte 3
        VERSION .byte
        LIBREF  .addr           ; the library's to set
        JUMPTAB .struct
                INSTALL   .addr
                UNINSTALL .addr
                HIDE      .addr
                SHOW      .addr
                SETBOX    .addr
                GETBOX    .addr
                MOVE      .addr
                BUTTONS   .addr
                POS       .addr
                INFO      .addr
                IOCTL     .addr
                IRQ       .addr
        .endstruct
        FLAGS   .byte
; A jump to each of the program's callbacks, which the library fills in. The names are of their addresses.
        CALLBACKS .struct
                       .byte
                CHIDE  .addr
                       .byte
                CSHOW  .addr
                       .byte
                CPREP  .addr
                       .byte
                CDRAW  .addr
                       .byte
                CMOVEX .addr
                       .byte
                CMOVEY .addr
        .endstruct
.endstruct

; In FLAGS: the driver wants interrupts from before INSTALL, or from after it.
MOUSE_FLAG_EARLY_IRQ = $40
MOUSE_FLAG_LATE_IRQ  = $80

MOUSE_BTN_LEFT  = $10
MOUSE_BTN_RIGHT = $01

.struct MOUSE_CALLBACKS
        HIDE  .addr
        SHOW  .addr
        PREP  .addr
        DRAW  .addr
        MOVEX .addr
        MOVEY .addr
.endstruct

.struct MOUSE_POS
        XCOORD .word
        YCOORD .word
.endstruct

.struct MOUSE_INFO
        POS     .tag MOUSE_POS
        BUTTONS .byte
.endstruct

.struct MOUSE_BOX
        MINX .word
        MINY .word
        MAXX .word
        MAXY .word
.endstruct

        .global _mouse_drv, _mouse_hidden, _mouse_clear_ptr, _mouse_load_driver, _mouse_unload, _mouse_geterrormsg
        .global _mouse_install, _mouse_uninstall, _mouse_hide, _mouse_show, _mouse_setbox, _mouse_getbox
        .global _mouse_move, _mouse_buttons, _mouse_pos, _mouse_info, _mouse_ioctl

; A jump to each of the installed driver's entries.
        .global mouse_install, mouse_uninstall, mouse_hide, mouse_show, mouse_setbox, mouse_getbox, mouse_move
        .global mouse_buttons, mouse_pos, mouse_info, mouse_ioctl
