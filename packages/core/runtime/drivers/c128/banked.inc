; Extended memory that the MMU shows, reached through the KERNAL's routines in common RAM. The file that includes this
; defines `start`, and `locate`, which gives for `page` the configuration in X and the address's high byte in A.

        .include "../cbm/paged.inc"

far = ptr4
configuration = tmp3

stop:   rts

; Function RAM has no interrupt vectors, so interrupts wait for each byte.
read_run:
        jsr     point
@byte:  jsr     fetch
        sta     (program),y
        iny
        cpy     limit
        bne     @byte
        rts

write_run:
        jsr     point
@byte:  lda     (program),y
        jsr     stash
        iny
        cpy     limit
        bne     @byte
        rts

point:  jsr     locate
        stx     configuration
        sta     far+1
        lda     #0
        sta     far
        lda     #far
        sta     FETVEC
        sta     STAVEC
        rts

fetch:  ldx     configuration
        php
        sei
        jsr     FETCH
        plp
        rts

stash:  ldx     configuration
        php
        sei
        jsr     STASH
        plp
        rts

; Points at the first byte of the page in AX, and gives that byte.
probe:  sta     page
        stx     page+1
        jsr     point
        ldy     #0
        beq     fetch
