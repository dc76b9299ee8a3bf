; int putchar(int c);  int fputc(int c, FILE *stream);

        .include "zeropage.inc"
        .import pushax, _stdout, popax, pusha0, _write
        .export _putchar, _fputc

FLAGS_OFFSET = 1
FAILED = 2

_putchar:
        jsr     pushax
        lda     _stdout
        ldx     _stdout+1
_fputc: sta     ptr1
        stx     ptr1+1
        pha
        txa
        pha
        jsr     popax
        sta     byte
        lda     (ptr1),y
        jsr     pusha0
        lda     #<byte
        ldx     #>byte
        jsr     pushax
        lda     #1
        ldx     #0
        jsr     _write
        tay
        pla
        sta     ptr1+1
        pla
        sta     ptr1
        lda     byte
        dey
        beq     @done
        ldy     #FLAGS_OFFSET
        lda     (ptr1),y
        ora     #FAILED
        sta     (ptr1),y
        lda     #$FF
        tax
@done:  rts

        .bss

byte:   .res    1
