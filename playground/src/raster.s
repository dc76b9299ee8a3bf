; The raster interrupt. hot65 links this file because it is the twin of raster.h.

        .include "c64.inc"
        .export _raster_start, _raster_wait, _raster_lines, _raster_colors, _ticks

SPLITS      = 5                 ; as in raster.h
RASTER_IRQ  = %00000001
ALL_CIA_OFF = %01111111
TEXT_MODE   = %00011011         ; display on, 25 rows, and bit 8 of the raster line clear

        .bss

_raster_lines:  .res SPLITS
_raster_colors: .res SPLITS
_ticks:         .res 1
split:          .res 1          ; the one that comes next

        .code

; Takes the IRQ over from the KERNAL's timer. Clobbers A.
.proc _raster_start
        sei
        lda #ALL_CIA_OFF
        sta CIA1_ICR
        lda CIA1_ICR            ; forget a timer interrupt that is pending
        lda #<interrupt
        sta IRQVec
        lda #>interrupt
        sta IRQVec+1
        lda #TEXT_MODE
        sta VIC_CTRL1
        lda _raster_lines
        sta VIC_HLINE
        lda #RASTER_IRQ
        sta VIC_IRR
        sta VIC_IMR
        cli
        rts
.endproc

; Waits for the next tick. Clobbers A.
.proc _raster_wait
        lda _ticks
wait:   cmp _ticks
        beq wait
        rts
.endproc

; Entered from the KERNAL, which has pushed A, X and Y. Sprites delay the colour change by a varying
; number of cycles, so scenery.c puts every split behind solid pixels.
.proc interrupt
        ldx split
        lda _raster_colors,x
        sta VIC_BG_COLOR0

        inx
        cpx #SPLITS
        bcc next
        ldx #0
        inc _ticks

next:   stx split
        lda _raster_lines,x
        sta VIC_HLINE
        lda #RASTER_IRQ
        sta VIC_IRR

        pla
        tay
        pla
        tax
        pla
        rti
.endproc
