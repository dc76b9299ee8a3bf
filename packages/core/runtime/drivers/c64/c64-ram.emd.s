; The 47 pages of RAM under the I/O area and the KERNAL. The last page is left alone, for the CPU's vectors.

        .include "zeropage.inc"
        .include "drivers/driver.inc"

FIRST_PAGE = $D0
PAGES = 47
PROCESSOR_PORT = $01
program = ptr1
hidden = ptr2
count = ptr3

        driver_header _c64_ram_emd
        .byte   EMD_SIGNATURE
        .addr   0, install, done, page_count, map, use, commit, copy_from, copy_to

        .code

install:
        lda     #$FF
        sta     page
        lda     #0
        tax
done:   rts

page_count:
        lda     #PAGES
        ldx     #0
        rts

map:    sta     page
        jsr     whole_page
        jsr     from_hidden
        lda     page
use:    sta     page
        lda     #<window
        ldx     #>window
        rts

commit: lda     page
        bmi     done
        jsr     whole_page
        jmp     to_hidden

copy_from:
        jsr     describe
from_hidden:
        ldx     #1
@swap:  lda     program,x
        ldy     hidden,x
        sty     program,x
        sta     hidden,x
        dex
        bpl     @swap
        bmi     to_hidden

copy_to:
        jsr     describe
; Copies from ptr1 to ptr2 with only RAM in view.
to_hidden:
        php
        sei
        lda     PROCESSOR_PORT
        pha
        and     #$F8
        sta     PROCESSOR_PORT
        ldy     #0
        ldx     count+1
        beq     @rest
@page:  lda     (ptr1),y
        sta     (ptr2),y
        iny
        bne     @page
        inc     ptr1+1
        inc     ptr2+1
        dex
        bne     @page
@rest:  cpy     count
        beq     @end
        lda     (ptr1),y
        sta     (ptr2),y
        iny
        bne     @rest
@end:   pla
        sta     PROCESSOR_PORT
        plp
        rts

; In: A, a page.
whole_page:
        ldx     #<window
        stx     program
        ldx     #>window
        stx     program+1
        ldx     #0
        stx     hidden
        stx     count
        inx
        stx     count+1
        bne     place

; In: AX, a struct em_copy.
describe:
        sta     ptr4
        stx     ptr4+1
        ldy     #6
        lda     (ptr4),y
        sta     count+1
        dey
        lda     (ptr4),y
        sta     count
        ldy     #0
        lda     (ptr4),y
        sta     program
        iny
        lda     (ptr4),y
        sta     program+1
        iny
        lda     (ptr4),y
        sta     hidden
        iny
        lda     (ptr4),y
place:  clc
        adc     #FIRST_PAGE
        sta     hidden+1
        rts

        .bss

page:   .res    1
window: .res    256
