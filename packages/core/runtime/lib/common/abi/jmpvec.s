; A jump whose target the caller fills in.

        .export jmpvec

        .data

jmpvec: jmp     $FFFF
