; Out: the quotient in place of the first operand, and the remainder in place of the second. See long-long.inc.
; Clobbers ptr1-ptr4 and tmp1-tmp4.

        .include "long-long.inc"
        .import hot65_begin64, hot65_store64
        .export hot65_divide64

index = tmp3
; One byte of the dividend leaves it at the top, as the quotient's comes in.
bits = tmp4

.macro  compare_byte place
        iny
        lda     place
        sbc     (ptr1),y
.endmacro

.macro  subtract_byte place
        compare_byte place
        sta     place
.endmacro

hot65_divide64:
        jsr     hot65_begin64
        ldy     #FIRST+8
@zeros: dey
        beq     @byte
        lda     (ptr1),y
        beq     @zeros
@byte:  sty     index
        lda     (ptr1),y
        sta     bits
        ldx     #8
@bit:   asl     bits
        each_byte rotate_byte
        bcs     @fits
        sec
        ldy     #SECOND-1
        each_byte compare_byte
        bcc     @next
@fits:  jsr     subtract
@next:  dex
        bne     @bit
        ldy     index
        lda     bits
        sta     (ptr1),y
        dey
        bpl     @byte
        ldy     #SECOND
        jmp     hot65_store64

; In: carry set.
subtract:
        ldy     #SECOND-1
        each_byte subtract_byte
        inc     bits
        rts
