; int _directerrno(unsigned char code);  unsigned char _seterrno(unsigned char code);  Preserve Y and the zero page.

        .import __errno, __oserror
        .export __directerrno, __fail_with, __seterrno

__directerrno:
        ldx     #0
        stx     __oserror
; Sets errno to A, and returns -1.
__fail_with:
        jsr     __seterrno
        lda     #$FF
        tax
        rts

__seterrno:
        sta     __errno
        lda     #0
        sta     __errno+1
        tax
        rts
