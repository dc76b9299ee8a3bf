; Push a copy of the word on the stack whose high byte will be at offset Y after the push. Clobber A, X, Y.

        .import ldaxysp, pushax
        .export pushw0sp, pushwysp

pushw0sp:
        ldy     #3
pushwysp:
        dey
        dey
        jsr     ldaxysp
        jmp     pushax
