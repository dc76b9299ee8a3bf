; unsigned char get_ostype(void);

        .export _get_ostype

KERNAL_REVISION = $FF80

_get_ostype:
        lda     KERNAL_REVISION
        ldx     #0
        rts
