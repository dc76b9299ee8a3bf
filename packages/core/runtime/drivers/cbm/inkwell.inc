; An Inkwell light pen in port 1, on the 40-column screen. Its first button is on the left line, and its second on POTY.

        .include "zeropage.inc"
        .include "machine.inc"
        .include "drivers/driver.inc"

EARLY_INTERRUPTS = $40          ; calibration reads the pen while it is being installed

        driver_header DRIVER
        .include "pointer.inc"
        .include "side-buttons.inc"

; The library's word has the address of pen_adjuster, which may correct the left margin.
start:  lda     VIC_LPEN_X
        sta     last
        lda     VIC_LPEN_Y
        sta     last+1
        lda     #1
        sta     is_ready
        lda     library_word
        sta     ptr1
        lda     library_word+1
        sta     ptr1+1
        ldy     #0
        lda     (ptr1),y
        sta     adjust+1
        iny
        lda     (ptr1),y
        beq     idle
        sta     adjust+2
        lda     #<margin
        ldx     #>margin
        jmp     adjust

; The VIC-II keeps the last place at which the pen saw the beam, with x in pairs of pixels.
interrupt:
        lda     is_ready
        beq     idle
        jsr     prepare
        lda     VIC_LPEN_X
        ldx     VIC_LPEN_Y
        cmp     last
        bne     @moved
        cpx     last+1
        beq     @buttons
@moved: sta     last
        stx     last+1
        ldy     #0
        sec
        sbc     margin
        bcs     @double
        tya
@double:
        asl     a
        bcc     @place
        iny
@place: ldx     #AXIS_X
        jsr     go_to
        lda     last+1
        ldx     #AXIS_Y
        jsr     go_to_byte
@buttons:
        jsr     read_lines
        and     #LEFT_LINE
        asl     a
        asl     a
        bit     SID_ADConv2
        bmi     @store
        ora     #RIGHT_BUTTON
@store: sta     pressed
        jsr     draw
idle:   clc
        rts

        .data

adjust: jmp     $0000
; By axis: the reading at the display's corner, which for x allows for the pen's delay.
margin: .byte   24, 0, 50
is_ready:
        .byte   0

        .bss

last:   .res    2
