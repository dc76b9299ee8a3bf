; The functions of serial.h, but for loading. A driver takes a pointer in ptr1.

        .include "zeropage.inc"
        .include "drivers/driver.inc"
        .import popa
        .export _ser_install, _ser_uninstall, _ser_open, _ser_close, _ser_get, _ser_put, _ser_status, _ser_ioctl
        .export _ser_drv, _ser_clear_ptr, ser_install := install, ser_uninstall := uninstall, ser_open := open
        .export ser_close := close, ser_get := get, ser_put := put, ser_status := status, ser_ioctl := control
        .export ser_irq := interrupt
        .interruptor __serial_interrupt, 29
        .destructor _ser_uninstall

ALREADY_INSTALLED = 10

_ser_install:
        ldy     _ser_drv+1
        bne     twice
        bind_driver jumps
        lda     #INVALID_DRIVER
        bcs     result
        install_driver install, _ser_drv
        rts
twice:  lda     #ALREADY_INSTALLED
        bne     result

_ser_uninstall:
        lda     _ser_drv+1
        beq     absent
        jsr     _ser_clear_ptr
        jsr     uninstall
_ser_clear_ptr:
        forget_driver _ser_drv
        rts
absent: lda     #NO_DRIVER
result: ldx     #0
        rts

_ser_open:
        jsr     prepare
        jmp     open
_ser_close:
        jsr     prepare
        jmp     close
_ser_get:
        jsr     prepare
        jmp     get
_ser_put:
        jsr     prepare
        jmp     put
_ser_status:
        jsr     prepare
        jmp     status
_ser_ioctl:
        sta     ptr1
        stx     ptr1+1
        jsr     popa
        jsr     check
        jmp     control

; With no driver, these return from their caller.
prepare:
        sta     ptr1
        stx     ptr1+1
check:  ldy     _ser_drv+1
        bne     done
        pla
        pla
        jmp     absent

__serial_interrupt:
        clc
        lda     _ser_drv+1
        beq     done
        lda     interrupt+2
        bne     serve
done:   rts
serve:  jmp     interrupt

        .data

jumps:  .byte   SER_SIGNATURE, FIRST_ENTRY, 9
install:
        jmp     absent
uninstall:
        jmp     absent
open:   jmp     absent
close:  jmp     absent
get:    jmp     absent
put:    jmp     absent
status: jmp     absent
control:
        jmp     absent
interrupt:
        jmp     $0000
_ser_drv:
        .addr   0
