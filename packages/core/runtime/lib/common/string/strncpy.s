; char *strncpy(char *to, const char *from, size_t count);

        .include "zeropage.inc"
        .import __pop_counted
        .export _strncpy

_strncpy:
        jsr     __pop_counted
        lda     ptr1+1
        pha
        ldx     #1              ; becomes 0 at the end of the source
@next:  cpy     ptr3
        bne     @byte
        lda     ptr3+1
        beq     @done
@byte:  txa
        beq     @store
        lda     (ptr2),y
        tax
@store: sta     (ptr1),y
        iny
        bne     @next
        inc     ptr1+1
        inc     ptr2+1
        dec     ptr3+1
        jmp     @next
@done:  pla
        tax
        lda     ptr1
        rts
