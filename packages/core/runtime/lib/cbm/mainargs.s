; Pushes argc and argv for main, from a line such as RUN:REM ONE "TWO WORDS". argv[0] is the file's name.

        .include "zeropage.inc"
        .include "machine.inc"
        .import pusha0, pushax
        .export initmainargs
        .constructor initmainargs, 1

MOST_ARGUMENTS = 10
LONGEST_NAME = 16
REM_TOKEN = $8F
QUOTE = $22

        .segment "ONCE"

; One pass over the line, in X. Y is twice the count of arguments. `closer` is the character that ends what is being
; passed over, and becomes its terminator: first the REM, and then each argument's space or quote. Between them it is 0.
closer = tmp1

initmainargs:
        lda     #REM_TOKEN
        ldx     #<-1
        ldy     #2
@expect:
        sta     closer
@next:  inx
        lda     BASIC_BUF,x
        beq     @push
        eor     closer
        bne     @other
        sta     BASIC_BUF,x
        cpy     #MOST_ARGUMENTS*2
        bcc     @expect
@push:  tya
        lsr     a
        jsr     pusha0
        .ifndef __CX16__        ; which has no call that gives the name
        jsr     copy_name
        .endif
        lda     #<argv
        ldx     #>argv
        jmp     pushax

@other: cmp     BASIC_BUF,x     ; unchanged only if `closer` is 0
        bne     @next
        cmp     #' '
        beq     @next
        iny
        iny
        lda     #>BASIC_BUF
        sta     argv-1,y
        txa
        sta     argv-2,y
        lda     BASIC_BUF,x
        cmp     #QUOTE
        bne     @word
        txa
        adc     #0              ; the carry passes over the quote
        sta     argv-2,y
        lda     #QUOTE
        bne     @expect
@word:  lda     #' '
        bne     @expect

        .ifndef __CX16__
copy_name:
        ldy     FNAM_LEN
        cpy     #LONGEST_NAME
        bcc     @back
        ldy     #LONGEST_NAME
@back:  dey
        bmi     @done
        read_program_name
        sta     name,y
        jmp     @back
@done:  rts
        .endif

        .data

argv:   .addr   name
        .res    MOST_ARGUMENTS*2, 0
name:   .res    LONGEST_NAME+1, 0
