; As tosicmp, for the popped long and the one in A, X and sreg. Clobbers A, Y, ptr1.

        .include "zeropage.inc"
        .import incsp4
        .export toslcmp

toslcmp:
        sta     ptr1
        stx     ptr1+1
        ldy     #3
        lda     (sp),y
        sec
        sbc     sreg+1
        beq     @lower
        bvc     @signed
        eor     #$80
@signed:
        ora     #1
        bne     @done
@lower: dey
        lda     (sp),y
        cmp     sreg
        bne     @differs
        dey
        lda     (sp),y
        cmp     ptr1+1
        bne     @differs
        dey
        lda     (sp),y
        cmp     ptr1
        beq     @done
@differs:
        lda     #1
        bcs     @done
        lda     #$FF
@done:  php
        jsr     incsp4
        plp
        rts
