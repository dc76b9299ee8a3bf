; int fflush(FILE *stream);  Streams have no buffers.

        .export _fflush

_fflush:
        lda     #0
        tax
        rts
