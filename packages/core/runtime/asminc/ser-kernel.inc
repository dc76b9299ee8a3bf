; What a driver of a serial port needs, and what its library has.

SER_API_VERSION = 2

.struct SER_HDR
        ID      .byte 3
        VERSION .byte
        LIBREF  .addr           ; the library's to set
        JUMPTAB .struct
                SER_INSTALL   .addr
                SER_UNINSTALL .addr
                SER_OPEN      .addr
                SER_CLOSE     .addr
                SER_GET       .addr
                SER_PUT       .addr
                SER_STATUS    .addr
                SER_IOCTL     .addr
                SER_IRQ       .addr
        .endstruct
.endstruct

; A struct ser_params, and the values of its fields.
.struct SER_PARAMS
        BAUDRATE  .byte
        DATABITS  .byte
        STOPBITS  .byte
        PARITY    .byte
        HANDSHAKE .byte
.endstruct

SER_BAUD_45_5   = 0
SER_BAUD_50     = 1
SER_BAUD_75     = 2
SER_BAUD_110    = 3
SER_BAUD_134_5  = 4
SER_BAUD_150    = 5
SER_BAUD_300    = 6
SER_BAUD_600    = 7
SER_BAUD_1200   = 8
SER_BAUD_1800   = 9
SER_BAUD_2400   = 10
SER_BAUD_3600   = 11
SER_BAUD_4800   = 12
SER_BAUD_7200   = 13
SER_BAUD_9600   = 14
SER_BAUD_19200  = 15
SER_BAUD_38400  = 16
SER_BAUD_57600  = 17
SER_BAUD_115200 = 18
SER_BAUD_230400 = 19
SER_BAUD_31250  = 20
SER_BAUD_62500  = 21
SER_BAUD_56_875 = 22

SER_BITS_5 = 0
SER_BITS_6 = 1
SER_BITS_7 = 2
SER_BITS_8 = 3

SER_STOP_1 = 0
SER_STOP_2 = 1

SER_PAR_NONE  = 0
SER_PAR_ODD   = 1
SER_PAR_EVEN  = 2
SER_PAR_MARK  = 3
SER_PAR_SPACE = 4

SER_HS_NONE = 0
SER_HS_HW   = 1
SER_HS_SW   = 2

; The bits of ser_status.
SER_STATUS_PE  = $01
SER_STATUS_FE  = $02
SER_STATUS_OE  = $04
SER_STATUS_DCD = $20
SER_STATUS_DSR = $40

        .global _ser_drv, _ser_clear_ptr, _ser_load_driver, _ser_unload, _ser_install, _ser_uninstall, _ser_open
        .global _ser_close, _ser_get, _ser_put, _ser_status, _ser_ioctl

; A jump to each of the installed driver's entries.
        .global ser_install, ser_uninstall, ser_open, ser_close, ser_get, ser_put, ser_status, ser_ioctl, ser_irq
