; Shift the popped word by A bits, or AX by Y bits. Only the count's low four bits matter. Clobber Y, tmp1.

        .include "zeropage.inc"
        .import popax, shlax1, shrax1, asrax1
        .export tosaslax, tosshlax, aslaxy, shlaxy, tosshrax, shraxy, tosasrax, asraxy

        .macro  shift_by_y step
        .local  next, done
        iny
next:   dey
        beq     done
        jsr     step
        jmp     next
done:   rts
        .endmacro

tosaslax:
tosshlax:
        jsr     operands
aslaxy:
shlaxy: shift_by_y shlax1
tosshrax:
        jsr     operands
shraxy: shift_by_y shrax1
tosasrax:
        jsr     operands
asraxy: shift_by_y asrax1

operands:
        and     #$0F
        sta     tmp1
        jsr     popax
        ldy     tmp1
        rts
