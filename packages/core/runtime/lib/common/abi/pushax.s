; Push AX; pusha0 first clears X, and push0 both. Preserve A and X; leave Y 0.

        .include "zeropage.inc"
        .export push0, pusha0, pushax

push0:  lda     #0
pusha0: ldx     #0
pushax: pha
        lda     sp
        sec
        sbc     #2
        bcs     @low
        dec     sp+1
@low:   sta     sp
        ldy     #1
        txa
        sta     (sp),y
        dey
        pla
        sta     (sp),y
        rts
