; Ends a test of a character. In: carry clear for yes; X, the argument's high byte, which is not 0 for EOF.
; Out: AX, 1 or 0. No function of ctype.h touches the zero page.

        .export __in_class

__in_class:
        bcs     @no
        txa
        bne     @no
        lda     #1
        rts
@no:    lda     #0
        tax
        rts
