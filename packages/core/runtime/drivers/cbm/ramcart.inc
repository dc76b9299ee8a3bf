; A RamCart of 64 or 128 KB.

WINDOW = $DF00
RAMCART_PAGE = $DE00

        .include "paged.inc"

start:  lda     #>256
        ldx     #>512
        jmp     measure

; Preserves Y.
select: lda     page
        sta     RAMCART_PAGE
        lda     page+1
        and     #1
        sta     RAMCART_PAGE+1
stop:   rts
