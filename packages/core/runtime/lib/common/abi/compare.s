; tosneax and its kin: compare the popped word with AX, A or 0, and leave the truth as bool.s does. Clobber Y, sreg.

        .import tosicmp

        .macro  relation name
        .import .ident(.concat("bool", name))
        .export .ident(.concat("tos", name, "00")), .ident(.concat("tos", name, "a0"))
        .export .ident(.concat("tos", name, "ax"))
        .ident(.concat("tos", name, "00")):
        lda     #0
        .ident(.concat("tos", name, "a0")):
        ldx     #0
        .ident(.concat("tos", name, "ax")):
        jsr     tosicmp
        jmp     .ident(.concat("bool", name))
        .endmacro

        relation "eq"
        relation "ne"
        relation "lt"
        relation "le"
        relation "gt"
        relation "ge"
        relation "ult"
        relation "ule"
        relation "ugt"
        relation "uge"
