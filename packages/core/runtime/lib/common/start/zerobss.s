; Clears the BSS segment. Clobbers A, X, Y, ptr1.

        .include "zeropage.inc"
        .import __BSS_RUN__, __BSS_SIZE__
        .export zerobss

zerobss:
        lda     #<__BSS_RUN__
        sta     ptr1
        lda     #>__BSS_RUN__
        sta     ptr1+1
        lda     #0
        tay
        ldx     #>__BSS_SIZE__
        beq     @rest
@page:  sta     (ptr1),y
        iny
        sta     (ptr1),y
        iny
        bne     @page
        inc     ptr1+1
        dex
        bne     @page
@rest:  ldy     #<__BSS_SIZE__
        beq     @done
@byte:  dey
        sta     (ptr1),y
        bne     @byte
@done:  rts
