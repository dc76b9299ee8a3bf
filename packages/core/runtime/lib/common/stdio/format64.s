; printf with `ll`, which a program has in place of format.s if it may give printf a long long.
;
; The compiler asks for hot65_long_long_printing wherever one is passed to a variadic function. The linker meets this
; member before any that needs __format, and so takes this one's. Otherwise it takes that of format.s, which comes first.

; Both of the flags LONG and BYTE.
LONG_LONG = $03

        .include "format.s"
        .import hot65_negate64
        .export hot65_long_long_printing := __format

        .code

; Out: Z and carry set if the conversion has `ll`.
is_long_long:
        lda     flags
        and     #LONG_LONG
        cmp     #LONG_LONG
        rts

; In: sreg, the argument; tmp4, 0 for an unsigned conversion. Out: carry set if it is the address of a long long, and
; then its magnitude and prefix.
take_long_long:
        jsr     is_long_long
        bcc     @done
        ldy     #7
@copy:  lda     (sreg),y
        sta     magnitude,y
        dey
        bpl     @copy
        lda     tmp4
        beq     @done
        lda     magnitude+7
        sta     sreg+1
        jsr     choose_sign
        lda     #<magnitude
        sta     ptr1
        lda     #>magnitude
        sta     ptr1+1
        ldy     #0
        lda     sreg+1
        jsr     hot65_negate64
        sec
@done:  rts

; As _ultoa, which it leaves any shorter number to. Out: text and AX, the digits.
write_digits:
        jsr     is_long_long
        beq     @start
        lda     radix
        jmp     _ultoa
@start: lda     #0
        pha                     ; the terminator
@digit: ldy     #64
        lda     #0
@bit:   asl     magnitude
        .repeat 7, byte
        rol     magnitude+1+byte
        .endrepeat
        rol     a
        cmp     radix
        bcc     @next
        sbc     radix
        inc     magnitude
@next:  dey
        bne     @bit
        tax
        lda     figures,x
        pha
        tya
        ldx     #7
@rest:  ora     magnitude,x
        dex
        bpl     @rest
        tax
        bne     @digit
@store: inx
        pla
        sta     digits-1,x
        bne     @store
        jmp     point_at_digits

        .rodata

figures:
        .byte   "0123456789ABCDEF"

        .bss

magnitude:
        .res    8
