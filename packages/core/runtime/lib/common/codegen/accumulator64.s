; See long-long.inc.

        .include "long-long.inc"
        .export hot65_begin64, hot65_store64

.macro  store_byte place
        lda     place
        sta     (ptr1),y
        iny
.endmacro

; In: AX, the operands. Clears the accumulator.
hot65_begin64:
        sta     ptr1
        stx     ptr1+1
        lda     #0
        each_byte set_byte
        rts

; Puts the accumulator in the operand at Y. Clobbers A and Y.
hot65_store64:
        each_byte store_byte
        rts
