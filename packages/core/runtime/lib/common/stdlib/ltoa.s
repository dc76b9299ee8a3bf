; char *itoa(int value, char *text, int radix);  and utoa, ltoa and ultoa.
; As in cc65, a value is negative only in radix 10, and the digits above 9 are capitals.

        .include "zeropage.inc"
        .import popax, axlong, axulong, popeax, negeax
        .import popptr1
        .export _itoa, _utoa, _ultoa, _ltoa

value = regsave
radix = tmp1

_itoa:  jsr     take_text
        jsr     popax
        jsr     axlong
        ldy     radix
        cpy     #10
        beq     signed
        bne     widen
_utoa:  jsr     take_text
        jsr     popax
widen:  jsr     axulong
        jmp     convert
_ultoa: jsr     take_text
        jsr     popeax
        jmp     convert
_ltoa:  jsr     take_text
        jsr     popeax
        ldy     radix
        cpy     #10
        bne     convert
signed: ldy     sreg+1
        bpl     convert
        jsr     negeax
        pha
        lda     #'-'
        ldy     #0
        sta     (ptr1),y
        inc     tmp2
        pla
convert:
        sta     value
        stx     value+1
        lda     sreg
        sta     value+2
        lda     sreg+1
        sta     value+3
        lda     #0
        pha                     ; the terminator, under the digits
        ldx     #3
@trim:  lda     value,x
        bne     @digit
        dex
        bne     @trim
; Divides by the radix a byte at a time, from the highest that is not zero.
@digit: stx     tmp3
        lda     #0
@byte:  ldy     #8
@bit:   asl     value,x
        rol     a
        cmp     radix
        bcc     @next
        sbc     radix
        inc     value,x
@next:  dey
        bne     @bit
        dex
        bpl     @byte
        cmp     #10
        bcc     @decimal
        adc     #<('A'-'0'-10-1)
        clc
@decimal:
        adc     #'0'
        pha
        ldx     tmp3
        bne     @trim
        lda     value
        bne     @digit
        ldy     tmp2
@store: pla
        sta     (ptr1),y
        iny
        tax
        bne     @store
        lda     ptr1
        ldx     ptr1+1
        rts

; Out: radix, the text in ptr1, and its length so far in tmp2.
take_text:
        sta     radix
        jsr     popptr1
        sty     tmp2
        rts
