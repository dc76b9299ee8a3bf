; int htons(int value);  long htonl(long value);  and ntohs and ntohl, which are the same.

        .include "zeropage.inc"
        .export _htonl, _ntohl, _htons, _ntohs

_htonl:
_ntohl: ldy     sreg+1
        sta     sreg+1
        lda     sreg
        stx     sreg
        tax
        tya
        rts

_htons:
_ntohs: pha
        txa
        tay
        pla
        tax
        tya
        rts
