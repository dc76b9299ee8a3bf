; Make room for 1 to 8 bytes on the stack. Preserve X and Y.

        .include "zeropage.inc"
        .export decsp1, decsp3, decsp4, decsp5, decsp6
        .export decsp7, decsp8, decsp2

; This one preserves A, and not Y.
decsp1: ldy     sp
        bne     @low
        dec     sp+1
@low:   dec     sp
        rts

decsp3: lda     #<-3
        bne     grow
decsp4: lda     #<-4
        bne     grow
decsp5: lda     #<-5
        bne     grow
decsp6: lda     #<-6
        bne     grow
decsp7: lda     #<-7
        bne     grow
decsp8: lda     #<-8
        bne     grow
decsp2: lda     #<-2
grow:   clc
        adc     sp
        bcs     @low
        dec     sp+1
@low:   sta     sp
        rts
