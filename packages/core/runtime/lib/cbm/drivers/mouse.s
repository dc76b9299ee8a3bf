; The functions of mouse.h, but for loading and the messages.

        .include "zeropage.inc"
        .include "drivers/driver.inc"
        .import popa, popax, incsp2, return0
        .export _mouse_install, _mouse_uninstall, _mouse_hide, _mouse_show, _mouse_setbox, _mouse_getbox, _mouse_move
        .export _mouse_buttons, _mouse_pos, _mouse_info, _mouse_ioctl, _pen_adjuster, __mouse_install_with
        .export _mouse_drv, _mouse_clear_ptr, _mouse_hidden := hidden, mouse_setbox := _mouse_setbox
        .export mouse_getbox := _mouse_getbox, mouse_buttons := _mouse_buttons, mouse_pos := position
        .export mouse_info := information, mouse_ioctl := control, mouse_irq := interrupt, mouse_install := install
        .export mouse_uninstall := uninstall, mouse_hide := hide, mouse_show := show, mouse_move := move
        .interruptor __mouse_interrupt
        .destructor _mouse_uninstall

ENTRIES = 12
FLAGS = FIRST_ENTRY + 2 * ENTRIES
EARLY_INTERRUPTS = $40          ; the driver needs them while it installs
CALLBACKS = 6

_mouse_install:
        pha
        txa
        pha
        jsr     popax
        sta     ptr3
        stx     ptr3+1
        pla
        tax
        pla
; The same, with the callbacks in ptr3.
__mouse_install_with:
        ldy     #0
        sty     interrupts
        bind_driver jumps
        lda     #INVALID_DRIVER
        bcs     result
        ldy     #LIBRARY_WORD
        lda     #<_pen_adjuster
        sta     (ptr1),y
        iny
        lda     #>_pen_adjuster
        sta     (ptr1),y
; After its flags, the driver has a JMP for each callback.
        ldx     #2*CALLBACKS-1
        lda     #FLAGS+3*CALLBACKS
        sta     tmp1
@callback:
        txa
        tay
        lda     (ptr3),y
        ldy     tmp1
        sta     (ptr1),y
        dec     tmp1
        txa
        lsr     a
        bcs     @same
        dec     tmp1
@same:  dex
        bpl     @callback
        lda     #1
        sta     hidden
        ldy     #FLAGS
        lda     (ptr1),y
        pha
        and     #EARLY_INTERRUPTS
        sta     interrupts
        install_driver install, _mouse_drv
        pla
        cpy     #0
        beq     allow
        txa
allow:  sta     interrupts
        tya
result: ldx     #0
done:   rts

_mouse_uninstall:
        lda     #NO_DRIVER
        ldx     _mouse_drv+1
        beq     result
        jsr     _mouse_clear_ptr
        jsr     uninstall
_mouse_clear_ptr:
        forget_driver _mouse_drv
        sta     interrupts
        rts

; Each hiding needs a showing of its own.
_mouse_hide:
        inc     hidden
        lda     hidden
        cmp     #1
        bne     done
        jmp     hide
_mouse_show:
        lda     hidden
        beq     done
        dec     hidden
        bne     done
        jmp     show

; The driver finds x on the stack, and leaves it there.
_mouse_move:
        jsr     move
        jmp     incsp2
_mouse_pos:
        sta     ptr1
        stx     ptr1+1
        jmp     position
_mouse_info:
        sta     ptr1
        stx     ptr1+1
        jmp     information
_mouse_ioctl:
        sta     ptr1
        stx     ptr1+1
        jsr     popa
        jmp     control

__mouse_interrupt:
        clc
        lda     interrupts
        beq     done
        jmp     interrupt

        .data

jumps:  .byte   MOU_SIGNATURE, FIRST_ENTRY, ENTRIES
install:
        jmp     return0
uninstall:
        jmp     return0
hide:   jmp     return0
show:   jmp     return0
_mouse_setbox:
        jmp     return0
_mouse_getbox:
        jmp     return0
move:   jmp     return0
_mouse_buttons:
        jmp     return0
position:
        jmp     return0
information:
        jmp     return0
control:
        jmp     return0
interrupt:
        jmp     return0
; Data, since interrupts start before BSS is cleared.
interrupts:
        .byte   0

        .bss

_mouse_drv:
        .res    2
hidden: .res    1
        .ifdef  __C128__
        .import __mouse_hooks
_pen_adjuster = __mouse_hooks
        .else
_pen_adjuster:
        .res    2
        .endif
