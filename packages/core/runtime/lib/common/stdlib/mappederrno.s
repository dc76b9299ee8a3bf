; int _mappederrno(unsigned char code);  Preserves the zero page.

        .import __oserror, __osmaperrno, __fail_with
        .export __mappederrno

__mappederrno:
        sta     __oserror
        tax
        beq     @done
        jsr     __osmaperrno
        jmp     __fail_with
@done:  rts
