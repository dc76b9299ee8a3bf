; A GeoRAM of up to 4 MB. Its registers take a page's low six bits, and the rest.

WINDOW = $DE00
GEORAM_PAGE = $DFFE
GEORAM_BLOCK = $DFFF

        .include "paged.inc"

start:  lda     #>256
        ldx     #>16384
        jmp     measure

; Preserves Y.
select: lda     page
        sta     GEORAM_PAGE
        asl     a
        tax
        lda     page+1
        rol     a
        cpx     #$80
        rol     a
        sta     GEORAM_BLOCK
stop:   rts
