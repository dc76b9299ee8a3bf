; Add AX to the word at offset Y or 0 on the stack, or subtract it. Out: AX, the new value. Clobber Y.

        .include "zeropage.inc"
        .import negax
        .export subeq0sp, subeqysp, addeq0sp, addeqysp

subeq0sp:
        ldy     #0
subeqysp:
        jsr     negax
        jmp     addeqysp

addeq0sp:
        ldy     #0
addeqysp:
        clc
        adc     (sp),y
        sta     (sp),y
        pha
        iny
        txa
        adc     (sp),y
        sta     (sp),y
        tax
        pla
        rts
