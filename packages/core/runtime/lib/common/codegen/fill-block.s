; In: the destination in ptr1, a byte in ptr2, and a size of at least 256 in ptr3.
; Clobbers A, X, Y and ptr1.

        .importzp ptr1, ptr2, ptr3
        .export hot65_fill

hot65_fill:
        lda ptr2
        ldy #0
        ldx ptr3+1
@page:  sta (ptr1),y
        iny
        bne @page
        inc ptr1+1
        dex
        bne @page
        beq @test
@rest:  sta (ptr1),y
        iny
@test:  cpy ptr3
        bne @rest
        rts
