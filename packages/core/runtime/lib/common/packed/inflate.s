; unsigned inflatemem(unsigned char *to, const unsigned char *from);  DEFLATE, as RFC 1951 defines it.
; Symbols from 256 on are kept as 64 "controls": 32 for the end of a block and lengths, then 32 for distances.
; Y is 0 between the steps.

        .include "zeropage.inc"
        .import __pop_pair
        .export _inflatemem

output = ptr1
input = ptr2
value = ptr3
at = ptr4
length = sreg
held = tmp1                     ; the unread bits of a byte, under a 1 that marks their end
scratch = tmp2
slot = tmp3
repeats = tmp4
repeated = regsave
literal_end = regsave+1
distance_end = regsave+2

; Where each code's entries start in the tables that go by length.
LITERAL_CODE = 0
DISTANCE_CODE = 16
FIRST_DISTANCE = 32
CONTROLS = 64
SYMBOLS = 256 + CONTROLS
LONGEST_MATCH = 258

_inflatemem:
        jsr     __pop_pair
        sty     held
        pha
        lda     output+1
        pha
@block: ldx     #3
        jsr     bits
        pha
        lsr     a
        beq     @stored
        jsr     read_codes
        jsr     unpack
        beq     @ended
@stored:
        sty     held
        jsr     get
        sta     length
        jsr     get
        sta     length+1
        jsr     get
        jsr     get
@byte:  jsr     count_down
        bcc     @ended
        jsr     get
        jsr     put
        jmp     @byte
@ended: pla
        lsr     a
        bcc     @block
        pla
        sta     scratch
        pla
        eor     #$FF
        adc     output
        pha
        lda     output+1
        sbc     scratch
        tax
        pla
        rts

; Out: Z set.
unpack: ldx     #LITERAL_CODE
        jsr     decode
        bcs     @control
        jsr     put
        jmp     unpack
@control:
        sbc     #1
        bcc     @end
        cmp     #28
        bcc     @shorter
        lda     #<LONGEST_MATCH
        bne     @length
@shorter:
        ldx     #4
        jsr     extend
        adc     #3
@length:
        sta     length
        cmp     #3
        tya
        rol     a
        eor     #1
        sta     length+1
        ldx     #DISTANCE_CODE
        jsr     decode
        and     #FIRST_DISTANCE-1
        ldx     #2
        jsr     extend
        lda     output
        sbc     value
        sta     at
        lda     output+1
        sbc     value+1
        sta     at+1            ; the clear carry takes one more
@copy:  jsr     count_down
        bcc     unpack
        lda     (at),y
        jsr     put
        inc     at
        bne     @copy
        inc     at+1
        bne     @copy
@end:   tya
        rts

; Lengths and distances come in groups of X symbols, each group after the second with one more extra bit.
; In: A, the symbol. Out: value and A, its low byte; carry clear.
extend: stx     scratch
        ldx     #$FE
        sec
@group: inx
        sbc     scratch
        bcs     @group
        adc     scratch
        cpx     #$FF
        bne     @later
        inx
        beq     @base
@later: clc
        adc     scratch
@base:  sta     at
        sty     at+1
        txa
        beq     @extra
        pha
@shift: asl     at
        rol     at+1
        dex
        bne     @shift
        pla
        tax
@extra: jsr     bits
        ora     at
        sta     value
        lda     value+1
        ora     at+1
        sta     value+1
        lda     value
        clc
        rts

; Out: carry clear if length was 0.
count_down:
        lda     length
        bne     @low
        cpy     length+1
        clc
        beq     @done
        dec     length+1
@low:   dec     length
        sec
@done:  rts

put:    sta     (output),y
        inc     output
        bne     @done
        inc     output+1
@done:  rts

get:    lda     (input),y
        inc     input
        bne     @done
        inc     input+1
@done:  rts

; Out: the carry. Clobbers A.
next_bit:
        lsr     held
        bne     @done
        jsr     get
        sec
        ror     a
        sta     held
@done:  rts

; Reads X bits. Out: value and A, its low byte.
bits:   sty     value
        sty     value+1
        txa
        beq     @done
        eor     #15
        sta     scratch
@read:  jsr     next_bit
        ror     value+1
        ror     value
        dex
        bne     @read
@align: lsr     value+1
        ror     value
        dec     scratch
        bpl     @align
        lda     value
@done:  rts

; In: X, a code. Out: A, a symbol; carry set if it is a control.
decode: sty     value
        sty     value+1
@longer:
        inx
        jsr     next_bit
        rol     value
        rol     value+1
        lda     value
        cmp     count_low,x
        lda     value+1
        sbc     count_high,x
        bcc     @found
        sta     value+1
        lda     value
        sbc     count_low,x
        sta     value
        jmp     @longer
@found: lda     value
        adc     first_low,x
        sta     at
        lda     value+1
        adc     first_high,x
        sta     at+1
        lda     (at),y
        inc     at+1
        inc     at+1
        pha
        lda     (at),y
        lsr     a
        pla
        rts

; In: A, the block's type.
read_codes:
        lsr     a
        bcc     @dynamic
@fixed: cpy     #144
        lda     #8
        adc     #0
        sta     lengths,y
        cpy     #CONTROLS
        bcs     @next
        lda     #5
        cpy     #FIRST_DISTANCE
        bcs     @control
        cpy     #24
        lda     #7
        adc     #0
@control:
        sta     control_lengths,y
@next:  iny
        bne     @fixed
        beq     build_both
@dynamic:
        ldx     #5
        jsr     bits
        sta     literal_end
        ldx     #5
        jsr     bits
        ora     #FIRST_DISTANCE
        sta     distance_end
        ldx     #4
        jsr     bits
        clc
        adc     #4
        sta     repeats
; The code for the lengths borrows the place of that for distances.
        sty     slot
@order: tya
        dec     repeats
        bmi     @unused
        ldx     #3
        jsr     bits
@unused:
        ldx     slot
        cpx     #order_end-order
        bcs     @clear
        pha
        lda     order,x
        tax
        pla
@clear: sta     control_lengths+FIRST_DISTANCE,x
        inc     slot
        lda     slot
        cmp     #CONTROLS-FIRST_DISTANCE
        bne     @order
        ldx     #DISTANCE_CODE
        jsr     build
        sty     repeats
        sty     slot
@literal:
        jsr     next_length
        sta     lengths,x
        bne     @literal
@controls:
        lda     literal_end
        ldx     slot
        cpx     #FIRST_DISTANCE
        bcc     @limit
        lda     distance_end
@limit: cmp     slot
        bcs     @sent
        tya
        inc     slot
        bne     @store
@sent:  jsr     next_length
@store: sta     control_lengths,x
        cpx     #CONTROLS-1
        bne     @controls

build_both:
        ldx     #LITERAL_CODE
; Sorts the symbols by length, for code X and any after it.
build:  lda     #<symbols
        sta     at
        lda     #>symbols
        sta     at+1
@length:
        inx
        cpx     #2*DISTANCE_CODE
        beq     done
        lda     at
        sta     first_low,x
        lda     at+1
        sta     first_high,x
        tya
        sta     count_low,x
        sta     count_high,x
        txa
        and     #15
        beq     @length
        sta     scratch
        sty     value
        cpx     #DISTANCE_CODE
        bcs     @distances
@literal:
        cmp     lengths,y
        bne     @other
        jsr     add
@other: iny
        bne     @literal
        beq     @controls
@distances:
        ldy     #FIRST_DISTANCE
@controls:
        inc     value
@control:
        lda     scratch
        cmp     control_lengths,y
        bne     @skip
        jsr     add
@skip:  iny
        tya
        and     #FIRST_DISTANCE-1
        bne     @control
        tay
        beq     @length

; Adds symbol Y, with value as its high byte. Out: A, the length.
add:    tya
        ldy     #0
        sta     (at),y
        pha
        inc     at+1
        inc     at+1
        lda     value
        sta     (at),y
        pla
        tay
        dec     at+1
        inc     at
        beq     @count
        dec     at+1
@count: inc     count_low,x
        bne     @done
        inc     count_high,x
@done:  lda     scratch
done:   rts

; Out: A, the next length; X, its slot; Z set if that was the 256th.
next_length:
        lda     repeats
        beq     @new
        dec     repeats
        jmp     @same
@new:
        ldx     #DISTANCE_CODE
        jsr     decode
        and     #FIRST_DISTANCE-1
        cmp     #16
        bcs     @run
        sta     repeated
        bcc     @same
@run:   beq     @again
        sty     repeated
@again: tax
        lda     least_repeats-16,x
        pha
        lda     repeat_bits-16,x
        tax
        jsr     bits
        pla
        clc
        adc     value
        sta     repeats
@same:  lda     repeated
        ldx     slot
        inc     slot
        rts

        .rodata

order:  .byte   16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15
order_end:
; For the symbols 16 to 18, after the first of the run.
least_repeats:
        .byte   2, 2, 10
repeat_bits:
        .byte   2, 3, 7

        .bss

; The symbols' high bytes are two pages on, and the rest lies between.
symbols:
        .res    SYMBOLS
count_low:
        .res    32
count_high:
        .res    32
first_low:
        .res    32
first_high:
        .res    32
control_lengths:
        .res    CONTROLS
        .assert * = symbols + 512, error
        .res    SYMBOLS
lengths:
        .res    256
