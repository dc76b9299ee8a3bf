; The 47 pages of RAM under the I/O area and the KERNAL. The last page is left alone, for the CPU's vectors.

        .define DRIVER _c64_ram_emd
        .include "../cbm/paged.inc"

FIRST_PAGE = $D0
PAGES = 47
PROCESSOR_PORT = $01
hidden = ptr4

start:  lda     #PAGES
        sta     pages
stop:   rts

; Copies a run with only RAM in view, and so with no interrupt.
        .macro  copy_run from, to
        .local  byte
        php
        sei
        jsr     show_ram
byte:   lda     (from),y
        sta     (to),y
        iny
        cpy     limit
        bne     byte
        stx     PROCESSOR_PORT
        plp
        rts
        .endmacro

read_run:
        copy_run hidden, program
write_run:
        copy_run program, hidden

; Points `hidden` at the page. Out: X, the port as it was.
show_ram:
        lda     #0
        sta     hidden
        lda     page
        clc
        adc     #FIRST_PAGE
        sta     hidden+1
        ldx     PROCESSOR_PORT
        txa
        and     #RAMONLY
        sta     PROCESSOR_PORT
        rts
