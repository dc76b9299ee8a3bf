; Out: the first operand times the second. See long-long.inc. Clobbers ptr1-ptr4 and tmp1-tmp4.

        .include "long-long.inc"
        .import hot65_begin64, hot65_store64
        .export hot65_multiply64

index = tmp3
bits = tmp4

.macro  add_byte place
        iny
        lda     (ptr1),y
        adc     place
        sta     place
.endmacro

hot65_multiply64:
        jsr     hot65_begin64
        ldy     #SECOND+8
@zeros: dey
        cpy     #SECOND
        beq     @byte
        lda     (ptr1),y
        beq     @zeros
@byte:  sty     index
        lda     (ptr1),y
        sta     bits
        ldx     #8
@bit:   clc
        each_byte rotate_byte
        asl     bits
        bcc     @next
        clc
        ldy     #<(FIRST-1)
        each_byte add_byte
@next:  dex
        bne     @bit
        ldy     index
        dey
        cpy     #SECOND
        bcs     @byte
        ldy     #FIRST
        jmp     hot65_store64
