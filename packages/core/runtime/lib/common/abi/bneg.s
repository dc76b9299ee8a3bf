; C's ! of a long, a word or a byte. Out: AX, with Z set to match. Preserve Y.

        .include "zeropage.inc"
        .import booleq
        .export bnegeax, bnegax, bnega

bnegeax:
        ora     sreg
        ora     sreg+1
bnegax: cpx     #0
        bne     test
bnega:  tax
test:   jmp     booleq
