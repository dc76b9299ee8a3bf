; Shift AX by 7 bits, as one step the other way and a move of a byte. Preserve Y and the zero page.

        .export aslax7, shlax7, asrax7, shrax7

aslax7:
shlax7: pha
        txa
        lsr     a
        pla
        ror     a
        tax
        lda     #0
        ror     a
        rts

asrax7: jsr     shrax7
        cpx     #0
        beq     done
        ldx     #$FF
done:   rts

shrax7: asl     a
        txa
        rol     a
        ldx     #0
        bcc     done
        inx
        rts
