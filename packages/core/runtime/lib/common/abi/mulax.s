; Multiply AX by a small number. Clobber ptr1.

        .include "zeropage.inc"
        .export mulax3, mulax5, mulax6, mulax7, mulax9, mulax10

mulax6: jsr     double
mulax3: jsr     keep
        jmp     add
mulax7: jsr     keep
        jsr     add
        jmp     double_add
mulax9: jsr     keep
        jsr     double
        jmp     double_add
mulax10:
        jsr     double
mulax5: jsr     keep
double_add:
        jsr     double
add:    clc
        adc     ptr1
        pha
        txa
        adc     ptr1+1
        tax
        pla
        rts

keep:   sta     ptr1
        stx     ptr1+1
double: asl     a
        pha
        txa
        rol     a
        tax
        pla
        rts
