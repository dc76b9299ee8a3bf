; Out: the first operand, shifted by the low six bits of the second. See long-long.inc. Clobbers ptr1, tmp1 and tmp2.

        .include "long-long.inc"
        .export hot65_shift_left64, hot65_shift_right64, hot65_shift_right_signed64

count = tmp1
; What comes in at the top: 0 or $FF.
filler = tmp2

hot65_shift_left64:
        jsr     begin
@bytes: jsr     take_eight
        bcc     @bits
        ldy     #7
@move:  dey
        lda     (ptr1),y
        iny
        sta     (ptr1),y
        dey
        bne     @move
        tya
        sta     (ptr1),y
        beq     @bytes
@bits:  dec     count
        bmi     done
        ldy     #0
        ldx     #8
        clc
@roll:  lda     (ptr1),y
        rol     a
        sta     (ptr1),y
        iny
        dex
        bne     @roll
        beq     @bits

hot65_shift_right_signed64:
        jsr     begin
        ldy     #7
        lda     (ptr1),y
        bpl     right
        dec     filler
        bmi     right
hot65_shift_right64:
        jsr     begin
right:  jsr     take_eight
        bcc     @bits
        ldy     #7
        ldx     filler
@move:  lda     (ptr1),y
        pha
        txa
        sta     (ptr1),y
        pla
        tax
        dey
        bpl     @move
        bmi     right
@bits:  dec     count
        bmi     done
        ldy     #7
        lda     filler
        asl     a
@roll:  lda     (ptr1),y
        ror     a
        sta     (ptr1),y
        dey
        bpl     @roll
        bmi     @bits

begin:  sta     ptr1
        stx     ptr1+1
        ldy     #SECOND
        lda     (ptr1),y
        and     #63
        sta     count
        lda     #0
        sta     filler
done:   rts

; Out: carry set if the count was 8 or more, and is now 8 less.
take_eight:
        lda     count
        sec
        sbc     #8
        bcc     done
        sta     count
        rts
