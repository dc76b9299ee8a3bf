; In: the destination in ptr1, the source in ptr2, and a size of at least 256 in ptr3.
; Clobbers A, X, Y, ptr1 and ptr2.

        .importzp ptr1, ptr2, ptr3
        .export hot65_copy

hot65_copy:
        ldy #0
        ldx ptr3+1
@page:  lda (ptr2),y
        sta (ptr1),y
        iny
        bne @page
        inc ptr1+1
        inc ptr2+1
        dex
        bne @page
        beq @test
@rest:  lda (ptr2),y
        sta (ptr1),y
        iny
@test:  cpy ptr3
        bne @rest
        rts
