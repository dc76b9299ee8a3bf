; int rand(void);  void srand(unsigned seed);  Preserve the zero page.
; The sequence is the one that cc65 2.19 gives, so that a seed makes the same level in a game:
; state = state * $01010101 + $B3B3B3B3, and the result is the top two bytes, swapped.

        .export _srand, _rand

INCREMENT = $B3

_srand: sta     state
        stx     state+1
        lda     #0
        sta     state+2
        sta     state+3
        rts

; $01010101 is $0101 times $010001.
_rand:  lda     state
        clc
        adc     state+1
        tax
        lda     state+1
        adc     state+2
        tay
        lda     state+2
        adc     state+3
        sta     state+3
        tya
        clc
        adc     state
        tay
        txa
        adc     state+3
        sta     state+3
        lda     state
        clc
        adc     #INCREMENT
        sta     state
        txa
        adc     #INCREMENT
        sta     state+1
        tya
        adc     #INCREMENT
        sta     state+2
        and     #$7F
        tax
        lda     state+3
        adc     #INCREMENT
        sta     state+3
        rts

        .data

state:  .dword  1
