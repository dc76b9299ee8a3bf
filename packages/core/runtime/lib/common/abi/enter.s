; A variadic function keeps the size of its arguments on the stack. enter pushes it from Y, and preserves A and X.
; leave drops it and them; leavey first drops Y bytes. The 0 forms clear X, and the 00 forms A too. Clobber Y.

        .include "zeropage.inc"
        .import pusha, addysp, incsp1
        .export enter, leave00, leave0, leave, leavey00, leavey0, leavey

enter:  pha
        tya
        jsr     pusha
        pla
        rts

leave00:
        lda     #0
leave0: ldx     #0
        beq     leave
leavey00:
        lda     #0
leavey0:
        ldx     #0
leavey: jsr     addysp
leave:  pha
        ldy     #0
        lda     (sp),y
        tay
        pla
        jsr     incsp1
        jmp     addysp
