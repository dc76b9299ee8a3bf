; A long, a word or a byte as a _Bool. Out: AX, with Z set to match. Preserve Y.

        .include "zeropage.inc"
        .import boolne
        .export bcasteax, bcastax, bcasta

bcasteax:
        ora     sreg
        ora     sreg+1
bcastax:
        cpx     #0
        bne     test
bcasta: tax
test:   jmp     boolne
