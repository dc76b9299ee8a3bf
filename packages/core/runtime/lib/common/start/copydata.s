; Copies the DATA segment from where it is loaded to where it runs, for start-up code in ROM.
; Clobbers A, X, Y, ptr1, ptr2.

        .include "zeropage.inc"
        .import __DATA_LOAD__, __DATA_RUN__, __DATA_SIZE__
        .export copydata

copydata:
        lda     #<__DATA_LOAD__
        sta     ptr1
        lda     #>__DATA_LOAD__
        sta     ptr1+1
        lda     #<__DATA_RUN__
        sta     ptr2
        lda     #>__DATA_RUN__
        sta     ptr2+1
        ldx     #0
        ldy     #0
@next:  cpy     #<__DATA_SIZE__
        bne     @copy
        cpx     #>__DATA_SIZE__
        beq     @done
@copy:  lda     (ptr1),y
        sta     (ptr2),y
        iny
        bne     @next
        inc     ptr1+1
        inc     ptr2+1
        inx
        bne     @next
@done:  rts
