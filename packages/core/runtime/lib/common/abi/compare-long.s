; tosneeax and its kin: compare the popped long with A, X and sreg, and leave the truth as bool.s does. Clobber Y, ptr1.

        .import toslcmp

        .macro  relation name
        .import .ident(.concat("bool", name))
        .export .ident(.concat("tos", name, "eax"))
        .ident(.concat("tos", name, "eax")):
        jsr     toslcmp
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
