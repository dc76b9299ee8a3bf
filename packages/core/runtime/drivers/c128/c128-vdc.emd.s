; The VDC's 16 or 64 KB. There is no 80-column screen while this is installed.

        .define DRIVER _c128_vdc_emd
        .include "../cbm/paged.inc"
        .include "cbm_kernal.inc"
        .include "vdc-ram.inc"

stop = give_back_vdc_ram

start:  jsr     take_vdc_ram
        bcc     @small
        inc     pages+1
        rts
@small: lda     #64
        sta     pages
        rts

read_run:
        jsr     seek_page
@byte:  jsr     vdc_read_again
        sta     (program),y
        iny
        cpy     limit
        bne     @byte
        rts

write_run:
        jsr     seek_page
@byte:  lda     (program),y
        jsr     vdc_write_again
        iny
        cpy     limit
        bne     @byte
        rts

seek_page:
        lda     page
        jsr     vdc_seek
        stx     VDC_INDEX
        rts
