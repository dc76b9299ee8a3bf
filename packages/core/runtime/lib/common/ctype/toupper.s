; int toupper(int c);  Preserves X, Y and the zero page.

        .export _toupper

_toupper:
        cpx     #0
        bne     @done
        cmp     #'a'
        bcc     @done
        cmp     #'z'+1
        bcs     @done
        eor     #'A' ^ 'a'
@done:  rts
