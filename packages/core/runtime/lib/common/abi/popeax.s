; Pops a long into A, X and sreg. Clobbers Y.

        .import ldeax0sp, addysp
        .export popeax

popeax: jsr     ldeax0sp
        ldy     #4
        jmp     addysp
