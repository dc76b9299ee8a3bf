; unsigned char doesclrscrafterexit(void);

        .export _doesclrscrafterexit

_doesclrscrafterexit:
        lda     #0
        tax
        rts
