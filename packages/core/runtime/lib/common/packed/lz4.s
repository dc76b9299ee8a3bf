; void decompress_lz4(const unsigned char *from, unsigned char *to, unsigned size);

        .include "zeropage.inc"
        .import __pop_counted
        .export _decompress_lz4

input = ptr1
output = ptr2
end = ptr3
source = ptr4
length = sreg
token = tmp1
SHORTEST_MATCH = 4

; Y is 0 between the steps.
_decompress_lz4:
        jsr     __pop_counted
        lda     end
        clc
        adc     output
        sta     end
        lda     end+1
        adc     output+1
        sta     end+1
@next:  jsr     finished
        bcs     done
        jsr     get
        sta     token
        lsr     a
        lsr     a
        lsr     a
        lsr     a
        jsr     read_length
        lda     input
        sta     source
        lda     input+1
        sta     source+1
        jsr     copy
        lda     source
        sta     input
        lda     source+1
        sta     input+1
        jsr     finished
        bcs     done
        jsr     get
        eor     #$FF
        sec
        adc     output
        sta     source
        jsr     get
        eor     #$FF
        adc     output+1
        sta     source+1
        lda     token
        and     #$0F
        jsr     read_length
        lda     #SHORTEST_MATCH
        jsr     lengthen
        jsr     copy
        jmp     @next

finished:
        lda     output
        cmp     end
        lda     output+1
        sbc     end+1
done:   rts

; Preserves the carry.
get:    lda     (input),y
        inc     input
        bne     done
        inc     input+1
        rts

; In: A, the token's half.
read_length:
        sta     length
        sty     length+1
        cmp     #$0F
        bne     done
@more:  jsr     get
        tax
        jsr     lengthen
        inx
        beq     @more
        rts

lengthen:
        clc
        adc     length
        sta     length
        bcc     done
        inc     length+1
        rts

; Copies upward, so that a match may overlap what it makes, and moves source and output on.
copy:   ldx     length+1
        beq     @rest
@page:  lda     (source),y
        sta     (output),y
        iny
        bne     @page
        inc     source+1
        inc     output+1
        dex
        bne     @page
@rest:  ldx     length
        beq     done
@byte:  lda     (source),y
        sta     (output),y
        iny
        dex
        bne     @byte
        ldx     #source
        jsr     @advance
        ldx     #output
        jsr     @advance
        ldy     #0
        rts
@advance:
        tya
        clc
        adc     0,x
        sta     0,x
        bcc     @same
        inc     1,x
@same:  rts
