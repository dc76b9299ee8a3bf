; The whole of printf but where its characters go.
; In: ptr1, the format; ptr2, the va_list; AX, a routine that takes a character in AX and may clobber what C may.
; Out: AX, the number of characters. It borrows regbank, and is not re-entrant.
; format64.s assembles it again, with LONG_LONG.

        .include "zeropage.inc"
        .import negax, axulong, axlong, _labs, pusheax
        .import pushax, pusha, _ultoa, _strlen, ___float_printer
        .export __format

format = regbank
list = regbank+2
text = regbank+4

; One bit for each of flag_characters, and three more.
LEFT = $80
ZEROS = $40
ALTERNATE = $20
SPACE = $10
PLUS = $08
PRECISE = $04
LONG = $02
BYTE = $01

__format:
        sta     sink+1
        stx     sink+2
        ldx     #5
@save:  lda     regbank,x
        pha
        lda     ptr1,x          ; ptr2 follows ptr1
        sta     regbank,x
        dex
        bpl     @save
        inx
        stx     count
        stx     count+1
next:   jsr     fetch
        beq     finish
        cmp     #'%'
        beq     specification
literal:
        jsr     put
        jmp     next

finish: ldx     #<-6
@restore:
        pla
        sta     regbank+6,x
        inx
        bne     @restore
        lda     count
        ldx     count+1
        rts

specification:
        ldx     #STATE_SIZE
        lda     #0
@clear: sta     state-1,x
        dex
        bne     @clear
@flag:  jsr     fetch
        ldx     #5
        jsr     match_flag
        beq     @flag
        ldx     #width-state
        jsr     read_number
        ldy     width+1
        bpl     @point
        pha
        lda     width
        ldx     width+1
        jsr     negax
        sta     width
        stx     width+1
        lda     #LEFT
        jsr     set_flag
        pla
@point: cmp     #'.'
        bne     @size
        jsr     fetch
        ldx     #precision-state
        jsr     read_number
        ldy     precision+1
        bmi     @size
        pha
        lda     #PRECISE
        jsr     set_flag
        pla
@size:  cmp     #'h'
        bne     @long
        jsr     fetch
        cmp     #'h'
        bne     @conversion
        lda     #BYTE
        bne     @sized
@long:  cmp     #'z'
        beq     @skip
        cmp     #'t'
        beq     @skip
        cmp     #'L'
        beq     @skip
        cmp     #'j'
        beq     @wide
        cmp     #'l'
        bne     @conversion
.ifdef LONG_LONG
        lda     (format),y
        cmp     #'l'
        bne     @wide
        jsr     fetch
        lda     #LONG_LONG
        bne     @sized
.endif
@wide:  lda     #LONG
@sized: jsr     set_flag
@skip:  jsr     fetch
@conversion:
        sta     conversion
        tax
        bne     @percent
        jmp     finish
@percent:
        cmp     #'%'
        bne     @value
        jmp     literal
@value: jsr     argument
        ldy     conversion
        cpy     #'n'
        bne     @character
        sta     ptr1
        stx     ptr1+1
        lda     flags
        and     #LONG|BYTE
        tax
        ldy     last_bytes,x
@tell:  lda     count,y
        sta     (ptr1),y
        dey
        bpl     @tell
        jmp     next
@character:
        cpy     #'c'
        bne     @string
        sta     digits
        jsr     point_at_digits
        inc     length
        bne     @plain
@string:
        cpy     #'s'
        bne     number
        sta     text
        stx     text+1
        jsr     measure
        lda     flags
        and     #PRECISE
        beq     @plain
        lda     precision
        cmp     length
        lda     precision+1
        sbc     length+1
        bcs     @plain
        lda     precision
        sta     length
        lda     precision+1
        sta     length+1
@plain: jmp     emit

; In: AX, the first word of the argument; Y, the conversion.
number: sta     sreg
        stx     sreg+1
        tya
        and     #$1F            ; a letter's place in the alphabet, in either case
        cmp     #'e' & $1F
        bcc     @integer
        cmp     #'h' & $1F
        bcs     @integer
        jmp     float
@integer:
        sty     tmp4
        cpy     #'d'
        beq     @widen
        cpy     #'i'
        beq     @widen
        ldy     #0              ; from here, tmp4 is 0 for an unsigned conversion
        sty     tmp4
@widen:
.ifdef LONG_LONG
        jsr     take_long_long
        bcs     @base
.endif
        lda     flags
        lsr     a
        lsr     a
        bcc     @short
        jsr     argument
        jmp     @sign
@short: lda     flags
        lsr     a
        lda     sreg
        bcc     @word
        ldx     #0
        ldy     tmp4
        beq     @word
        tay
        bpl     @word
        dex
@word:  jsr     axulong
        ldy     tmp4
        beq     @sign
        jsr     axlong
@sign:  ldy     tmp4
        beq     @convert
        pha
        jsr     choose_sign
        pla
        jsr     _labs
@convert:
        jsr     pusheax
        jsr     point_at_digits
        jsr     pushax
@base:  lda     #10
        ldy     conversion
        cpy     #'u'
        beq     @radix
        ldy     tmp4
        bne     @radix
        lda     #8
        ldy     conversion
        cpy     #'o'
        beq     @radix
        asl     a
@radix: sta     radix
.ifdef LONG_LONG
        jsr     write_digits
.else
        jsr     _ultoa
.endif
        jsr     measure
        lda     digits
        cmp     #'0'
        bne     @alternate
        lda     flags
        and     #PRECISE
        beq     @zeros
        dec     length          ; zero with a precision is all padding
        lda     radix
        cmp     #8
        bne     @zeros
@alternate:
        lda     flags
        and     #ALTERNATE
        beq     @zeros
        lda     radix
        cmp     #10
        beq     @zeros
        ldy     #'0'
        bcs     @hexadecimal
        lda     length
        cmp     precision
        bcc     @zeros
        inc     zeros
        bne     @zeros
@hexadecimal:
        sty     prefix+1
        lda     conversion
        sta     prefix
        lda     #2
        sta     prefix_length
@zeros: lda     flags
        and     #PRECISE
        beq     padded
        lda     precision
        sec
        sbc     length
        tay
        lda     precision+1
        sbc     #0
        bcc     emit
        sta     zeros+1
        tya
        adc     zeros
        sta     zeros
        ldx     #zeros-state
        bcc     @less
        inc     zeros+1
@less:  jsr     count_down      ; the carry added one
        jmp     emit
padded: bit     flags
        bmi     emit
        bvc     emit
        inc     zero_padded

; Writes padding, the prefix, zeros, the text and padding.
emit:   ldx     #prefix_length-state
@subtract:
        lda     width
        sec
        sbc     state,x
        sta     width
        lda     width+1
        sbc     state+1,x
        sta     width+1
        dex
        dex
        bpl     @subtract
        lda     flags
        bmi     @prefix
        lda     zero_padded
        bne     @prefix
        jsr     pad_with_spaces
@prefix:
        dec     prefix_length
        bmi     @zeros
        ldx     prefix_length
        lda     prefix,x
        jsr     put
        jmp     @prefix
@zeros: lda     zero_padded
        beq     @precision
        lda     #'0'
        jsr     pad
@precision:
        lda     #'0'
        ldx     #zeros-state
        jsr     repeat
@text:  ldx     #length-state
        jsr     count_down
        bmi     @after
        ldy     #0
        lda     (text),y
        ldy     conversion
        cpy     #'x'
        bne     @put
        cmp     #'9'+1
        bcc     @put
        eor     #'A' ^ 'a'
@put:   jsr     put
        inc     text
        bne     @text
        inc     text+1
        bne     @text
@after: jsr     pad_with_spaces
        jmp     next

; In: sreg, the high word of the argument. See float/text.h.
float:  jsr     choose_sign
        asl     sreg+1
        lsr     sreg+1
        jsr     argument
        ldy     ___float_printer+1
        bne     @print
        jmp     next
@print: sty     printer+2
        jsr     pusheax
        lda     ___float_printer
        sta     printer+1
        lda     conversion
        jsr     pusha
        lda     flags
        and     #ALTERNATE
        jsr     pusha
        ldx     #$FF
        lda     flags
        and     #PRECISE
        beq     @call
        lda     precision
        ldx     precision+1
@call:  jsr     printer
        sta     text
        stx     text+1
        jsr     measure
        ldy     #0
        lda     (text),y
        cmp     #'9'+1
        bcs     @word           ; an infinity or a NaN is not padded with zeros
        jmp     padded
@word:  jmp     emit

; In: sreg+1, whose top bit is the sign. Out: the prefix. Preserves X.
choose_sign:
        ldy     #'-'
        lda     sreg+1
        bmi     @prefix
        ldy     #'+'
        lda     flags
        and     #PLUS
        bne     @prefix
        ldy     #' '
        lda     flags
        and     #SPACE
        beq     @none
@prefix:
        sty     prefix
        inc     prefix_length
@none:  rts

pad_with_spaces:
        lda     #' '
pad:    ldx     #width-state
; Writes A as many times as the word at state+X says, if that is positive.
repeat: sta     filler
        stx     counter
@next:  ldx     counter
        jsr     count_down
        bmi     done
        lda     filler
        jsr     put
        jmp     @next

; Takes one from the word at state+X. Out: N set if it is now negative.
count_down:
        lda     state,x
        bne     @low
        dec     state+1,x
@low:   dec     state,x
        lda     state+1,x
done:   rts

put:    inc     count
        bne     @low
        inc     count+1
@low:   ldx     #0
        jmp     sink

; Out: A, the format's next character, with Z set at its end. Preserves X; leaves Y 0.
fetch:  ldy     #0
        lda     (format),y
        beq     done
        inc     format
        bne     done
        inc     format+1
        rts

; Out: AX, the next word of the arguments. Of a long, that is first the high word.
argument:
        lda     list
        sec
        sbc     #2
        sta     list
        bcs     @read
        dec     list+1
@read:  ldy     #1
        lda     (list),y
        tax
        dey
        lda     (list),y
        rts

; In: A, a character; X, the number of flag_characters. Out: Z set if it was a flag; else A as it was.
match_flag:
        cmp     flag_characters-1,x
        beq     @found
        dex
        bne     match_flag
        inx
        rts
@found: lda     flag_bits-1,x
set_flag:
        ora     flags
        sta     flags
        lda     #0
        rts

; Reads digits or a star into the word at state+X. In: A, the first character. Out: A, the one after.
read_number:
        cmp     #'*'
        bne     @digit
        stx     tmp1
        jsr     argument
        ldy     tmp1
        sta     state,y
        txa
        sta     state+1,y
        jmp     fetch
@digit: eor     #'0'
        cmp     #10
        bcs     @done
        sty     ptr1+1
        ldy     #10             ; the digit, plus ten times the number so far
@add:   clc
        adc     state,x
        pha
        lda     ptr1+1
        adc     state+1,x
        sta     ptr1+1
        pla
        dey
        bne     @add
        sta     state,x
        lda     ptr1+1
        sta     state+1,x
        jsr     fetch
        jmp     @digit
@done:  eor     #'0'
        rts

; Out: text and AX.
point_at_digits:
        lda     #<digits
        ldx     #>digits
        sta     text
        stx     text+1
        rts

; In: AX, a string. Out: length.
measure:
        jsr     _strlen
        sta     length
        stx     length+1
        rts

        .rodata

flag_characters:
        .byte   "-0# +"
flag_bits:
        .byte   LEFT, ZEROS, ALTERNATE, SPACE, PLUS
; The offset of an integer's last byte, by its LONG and BYTE flags.
last_bytes:
        .byte   1, 0, 3
.ifdef LONG_LONG
        .byte   7
.endif

        .data

sink:   jmp     $0000
printer:
        jmp     $0000
count:  .dword  0
.ifdef LONG_LONG
        .dword  0
.endif

        .bss

; Cleared for each specification. The first three words are what the width is filled with.
state:
length: .res    2
zeros:  .res    2
prefix_length:
        .res    2
width:  .res    2
precision:
        .res    2
flags:  .res    1
zero_padded:
        .res    1
STATE_SIZE = * - state

conversion:
        .res    1
radix:  .res    1
filler: .res    1
counter:
        .res    1
prefix: .res    2               ; last character first
digits: .res    12
.ifdef LONG_LONG
        .res    11              ; for 22 octal digits
.endif
