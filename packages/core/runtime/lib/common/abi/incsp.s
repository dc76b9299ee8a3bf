; Drop 3 to 8 bytes from the stack. Preserve A and X.

        .import addysp
        .export incsp3, incsp5, incsp6, incsp7, incsp8
        .export incsp4

incsp3: ldy     #3
        bne     drop
incsp5: ldy     #5
        bne     drop
incsp6: ldy     #6
        bne     drop
incsp7: ldy     #7
        bne     drop
incsp8: ldy     #8
        bne     drop
incsp4: ldy     #4
drop:   jmp     addysp
