; A Koala Pad or a pair of paddles, in port 1. The KERNAL leaves that port's lines switched through to the SID.

        .include "zeropage.inc"
        .include "machine.inc"
        .include "drivers/driver.inc"

        driver_header DRIVER
        .include "pointer.inc"
        .include "side-buttons.inc"

start:  rts

interrupt:
        jsr     prepare
        lda     SID_ADConv1
        ldx     #AXIS_X
        jsr     go_to_byte
        lda     SID_ADConv2
        ldx     #AXIS_Y
        jsr     go_to_byte
        jsr     read_lines
        lsr     a
        lsr     a
        and     #(LEFT_LINE | RIGHT_LINE) >> 2
        tax
        lda     meanings,x
        sta     pressed
        jsr     draw
        clc
        rts

        .rodata

; By axis: the reading at the screen's edge.
margin: .byte   1, 0, 1
meanings:
        .byte   0, RIGHT_BUTTON, LEFT_BUTTON, LEFT_BUTTON | RIGHT_BUTTON
