; unsigned long crc32(unsigned long sum, const char *data, unsigned count);  Bit by bit, with no table.

        .include "zeropage.inc"
        .import popptr1, popeax, compleax
        .export _crc32

POLYNOMIAL = $EDB88320

; The sum is in A, tmp1 and sreg.
_crc32: sta     ptr2
        stx     ptr2+1
        jsr     popptr1
        jsr     popeax
        ldy     ptr1+1
        bne     @start
        ldy     ptr1
        bne     @start
        tya
        tax
        sta     sreg
        sta     sreg+1
        rts
@start: jsr     compleax
        stx     tmp1
@byte:  ldx     ptr2
        bne     @low
        ldx     ptr2+1
        beq     @done
        dec     ptr2+1
@low:   dec     ptr2
        ldy     #0
        eor     (ptr1),y
        ldy     #8
@bit:   lsr     sreg+1
        ror     sreg
        ror     tmp1
        ror     a
        bcc     @even
        tax
        lda     sreg+1
        eor     #>.hiword(POLYNOMIAL)
        sta     sreg+1
        lda     sreg
        eor     #^POLYNOMIAL
        sta     sreg
        lda     tmp1
        eor     #>POLYNOMIAL
        sta     tmp1
        txa
        eor     #<POLYNOMIAL
@even:  dey
        bne     @bit
        inc     ptr1
        bne     @byte
        inc     ptr1+1
        bne     @byte
@done:  ldx     tmp1
        jmp     compleax
