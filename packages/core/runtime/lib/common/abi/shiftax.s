; Shift AX by 1 to 4 bits: left, or right without its sign. Clobber tmp1.

        .include "zeropage.inc"
        .export aslax4, shlax4, aslax3, shlax3, aslax2
        .export shlax2, aslax1, shlax1, shrax4, shrax3
        .export shrax2, shrax1

aslax4:
shlax4: jsr     shlax1
aslax3:
shlax3: jsr     shlax1
aslax2:
shlax2: jsr     shlax1
aslax1:
shlax1: stx     tmp1
        asl     a
        rol     tmp1
        ldx     tmp1
        rts

shrax4: jsr     shrax1
shrax3: jsr     shrax1
shrax2: jsr     shrax1
shrax1: stx     tmp1
        lsr     tmp1
        ror     a
        ldx     tmp1
        rts
