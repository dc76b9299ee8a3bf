; The steps of an unpacker. In and out: Y is 0.

        .include "copying.inc"

source = ptr4

; Out: A, the next byte of the input. Preserves X and the carry.
__packed_byte:
        lda     (input),y
        inc     input
        bne     @done
        inc     input+1
@done:  rts

; Copies `length` bytes of the input. Clobbers A, X.
__packed_literals:
        lda     input
        sta     source
        lda     input+1
        sta     source+1
        jsr     copy
        tya
        clc
        adc     source
        sta     input
        lda     source+1
        adc     #0
        sta     input+1
        ldy     #0
        rts

; Repeats `length` bytes of the output, from `offset`. Clobbers A, X.
__packed_match:
        lda     output
        clc
        adc     offset
        sta     source
        lda     output+1
        adc     offset+1
        sta     source+1
        jsr     copy
        ldy     #0
        rts

; Copies upward, so that a match may overlap what it makes. Out: source + Y is the end of what was read.
copy:   ldx     length+1
        bne     pages
rest:   ldx     length
        beq     @done
@byte:  lda     (source),y
        sta     (output),y
        iny
        dex
        bne     @byte
        tya
        clc
        adc     output
        sta     output
        bcc     @done
        inc     output+1
@done:  rts

pages:  .repeat 2
        lda     (source),y
        sta     (output),y
        iny
        .endrepeat
        bne     pages
        dex
        inc     output+1
        inc     source+1
        txa
        bne     pages
        beq     rest
