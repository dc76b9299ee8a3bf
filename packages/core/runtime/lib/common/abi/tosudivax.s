; AX = the popped word divided by AX, or the remainder, unsigned. The a0 forms first clear X.
; Clobber Y, sreg, ptr1, ptr4.

        .include "zeropage.inc"
        .import popptr1
        .export tosudiva0, tosudivax, tosumoda0, tosumodax, udiv16

tosudiva0:
        ldx     #0
tosudivax:
        jsr     divide
        lda     ptr1
        ldx     ptr1+1
        rts

tosumoda0:
        ldx     #0
tosumodax:
        jsr     divide
        lda     sreg
        ldx     sreg+1
        rts

divide: sta     ptr4
        stx     ptr4+1
        jsr     popptr1
; In: ptr1, ptr4. Out: the quotient in ptr1 and the remainder in sreg.
udiv16: lda     #0
        sta     sreg
        sta     sreg+1
        ldy     #16
@bit:   asl     ptr1
        rol     ptr1+1
        rol     sreg
        rol     sreg+1
        lda     sreg
        sec
        sbc     ptr4
        tax
        lda     sreg+1
        sbc     ptr4+1
        bcc     @next
        stx     sreg
        sta     sreg+1
        inc     ptr1
@next:  dey
        bne     @bit
        rts
