; Add sp to AX. leaa0sp first clears X. Preserve Y.

        .include "zeropage.inc"
        .export leaa0sp, leaaxsp

leaa0sp:
        ldx     #0
leaaxsp:
        clc
        adc     sp
        pha
        txa
        adc     sp+1
        tax
        pla
        rts
