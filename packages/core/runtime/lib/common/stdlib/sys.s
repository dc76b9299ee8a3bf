; void _sys(struct regs *registers);

        .include "zeropage.inc"
        .export __sys

FLAGS_OFFSET = 3
PC_OFFSET = 4

__sys:  sta     ptr1
        stx     ptr1+1
        php
        pha
        txa
        pha
        jsr     @call
        php
        pha
        txa
        pha
        tya
        pha
; From the top, the stack now holds Y, X, A, the flags, and the pointer.
        tsx
        lda     $0105,x
        sta     ptr1+1
        lda     $0106,x
        sta     ptr1
        ldy     #FLAGS_OFFSET-1
@store: pla
        sta     (ptr1),y
        dey
        bpl     @store
        ldy     #FLAGS_OFFSET
        pla
        sta     (ptr1),y
        pla
        pla
        plp
        rts

@call:  ldy     #PC_OFFSET+1
@push:  lda     (ptr1),y
        pha
        dey
        bpl     @push           ; RTI takes the flags and the address
        pla
        sta     tmp1
        pla
        tax
        pla
        tay
        lda     tmp1
        rti
