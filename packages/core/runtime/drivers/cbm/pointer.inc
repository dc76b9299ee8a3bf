; All of a mouse driver but its hardware. The file that includes this has the header's first part, and defines
; `start`, `buttons` and `interrupt`, which calls `shift` or `confine` for each axis between `prepare` and `draw`.

LATE_INTERRUPTS = $80
INVALID_IOCTL = 5
AXIS_X = 0
AXIS_Y = 2

        .byte   MOU_SIGNATURE
library_word:
        .addr   0, install, uninstall, guarded_hide, guarded_show, set_box, get_box, move, buttons, position, information
        .addr   control, interrupt
        .ifdef  EARLY_INTERRUPTS
        .byte   LATE_INTERRUPTS | EARLY_INTERRUPTS
        .else
        .byte   LATE_INTERRUPTS
        .endif
; The library fills these in.
hide:   jmp     $0000
show:   jmp     $0000
prepare:
        jmp     $0000
draw:   jmp     $0000
move_x: jmp     $0000
move_y: jmp     $0000

        .code

        .ifdef  __C128__
; BASIC's interrupt routine would move the sprites back to where BASIC has them.
uninstall:
        lda     basic_status
        sta     INIT_STATUS
        jmp     hide

install:
        lda     INIT_STATUS
        sta     basic_status
        and     #$FE
        sta     INIT_STATUS
        .else
uninstall = hide

install:
        .endif
        ldx     #defaults_end-defaults
@default:
        lda     defaults-1,x
        sta     place-1,x
        dex
        bne     @default
        jsr     start
        php
        sei
        jsr     hide
        jsr     tell
        plp
        lda     #0
        tax
        rts

guarded_hide:
        php
        sei
        jsr     hide
        plp
        rts

guarded_show:
        php
        sei
        jsr     show
        plp
        rts

set_box:
        clc
        bcc     whole_box
get_box:
        sec
whole_box:
        sta     ptr1
        stx     ptr1+1
        ldx     #box_end-place
        ldy     #box_end-box
; Copies the Y bytes that end X after `place` to ptr1, or with carry clear from there. The interrupt sees all or none.
transfer:
        php
        sei
@back:  dex
        dey
        bmi     @done
        bcs     @give
        lda     (ptr1),y
        sta     place,x
        bcc     @back
@give:  lda     place,x
        sta     (ptr1),y
        bcs     @back
@done:  plp
        rts

move:   php
        sei
        sta     place+AXIS_Y
        stx     place+AXIS_Y+1
        ldy     #0
        lda     (sp),y
        sta     place+AXIS_X
        iny
        lda     (sp),y
        sta     place+AXIS_X+1
        jsr     tell
        plp
        rts

information:
        jsr     buttons
        ldy     #4
        sta     (ptr1),y
position:
        ldx     #box-place
        ldy     #box-place
        sec
        bcs     transfer

control:
        lda     #INVALID_IOCTL
        ldx     #0
        rts

tell:   ldx     #AXIS_X
        jsr     tell_axis
        ldx     #AXIS_Y
        bne     tell_axis

; Moves along axis X by the signed byte in A, and stays in the box.
shift:  ldy     #0
        cmp     #0
        beq     shifted
        bpl     @add
        dey
@add:   clc
        adc     place,x
        sta     place,x
        tya
        adc     place+1,x
        sta     place+1,x
; The same for a place that has been set outright.
confine:
        txa
        ora     #4
        tay
        jsr     compare
        bpl     @limit
        txa
        tay
        jsr     compare
        bpl     tell_axis
@limit: lda     box,y
        sta     place,x
        lda     box+1,y
        sta     place+1,x
tell_axis:
        lda     place,x
        ldy     place+1,x
        cpx     #AXIS_Y
        pha
        tya
        tax
        pla
        bcs     @y
        jmp     move_x
@y:     jmp     move_y

; Out: N set if the place on axis X is less than the box's word at Y.
compare:
        lda     place,x
        cmp     box,y
        lda     place+1,x
        sbc     box+1,y
        bvc     shifted
        eor     #$80
shifted:
        rts

        .rodata

defaults:
        .word   POINTER_START_X, POINTER_START_Y, 0, 0, 319, 199
defaults_end:

        .bss

place:  .res    4
; The least x and y, then the greatest.
box:    .res    8
box_end:
        .ifdef  __C128__
basic_status:
        .res    1
        .endif

        .code
