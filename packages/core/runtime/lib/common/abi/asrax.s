; Shift AX right by 1 to 4 bits, with its sign. Clobber tmp1.

        .include "zeropage.inc"
        .export asrax4, asrax3, asrax2, asrax1

asrax4: jsr     asrax1
asrax3: jsr     asrax1
asrax2: jsr     asrax1
asrax1: stx     tmp1
        cpx     #$80
        ror     tmp1
        ror     a
        ldx     tmp1
        rts
