; Shift the popped long by the low five bits of A. Clobber Y, tmp1.

        .include "zeropage.inc"
        .import popeax, shleax1, shreax1, asreax1
        .export tosasleax, tosshleax, tosshreax, tosasreax

        .macro  shift_popped step
        .local  next, done
        jsr     operands
next:   dey
        bmi     done
        jsr     step
        jmp     next
done:   rts
        .endmacro

tosasleax:
tosshleax:
        shift_popped shleax1
tosshreax:
        shift_popped shreax1
tosasreax:
        shift_popped asreax1

operands:
        and     #$1F
        sta     tmp1
        jsr     popeax
        ldy     tmp1
        rts
