; int tolower(int c);  Preserves X, Y and the zero page.

        .export _tolower

_tolower:
        cpx     #0
        bne     @done
        cmp     #'A'
        bcc     @done
        cmp     #'Z'+1
        bcs     @done
        eor     #'A' ^ 'a'
@done:  rts
