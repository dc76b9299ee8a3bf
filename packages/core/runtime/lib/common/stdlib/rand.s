; int rand(void);  void srand(unsigned seed);  Preserve the zero page.
; Marsaglia's xorshift on 32 bits, with the shifts 8, 9 and 23, which are nearly whole bytes.

        .export _srand, _rand

; The high word keeps the state from zero, and a few rounds spread the seed over it.
_srand: sta     state
        stx     state+1
        lda     #$37
        sta     state+2
        lda     #$9E
        sta     state+3
        jsr     @twice
@twice: jsr     _rand

_rand:  lda     state+3         ; state ^= state << 8
        eor     state+2
        sta     state+3
        lsr     a
        tay
        lda     state+2
        eor     state+1
        sta     state+2
        ror     a
        tax
        lda     state+1
        eor     state
        sta     state+1
        ror     a               ; state ^= state >> 9
        eor     state
        sta     state
        txa
        eor     state+1
        sta     state+1
        tya
        eor     state+2
        sta     state+2
        lda     state+1         ; state ^= state << 23
        lsr     a
        lda     state
        ror     a
        eor     state+3
        sta     state+3
        and     #$7F
        tax
        lda     #0
        ror     a
        eor     state+2
        sta     state+2
        rts

        .data

state:  .dword  $B4AA4D56       ; what srand(1) leaves
