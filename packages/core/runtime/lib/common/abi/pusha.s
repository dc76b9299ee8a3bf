; Pushes A. Preserves A and X; leaves Y 0.
; Here and in every push, sp's high byte falls first: an interrupt must never find sp above live data.

        .include "zeropage.inc"
        .export pusha

pusha:  ldy     sp
        bne     @low
        dec     sp+1
@low:   dec     sp
        ldy     #0
        sta     (sp),y
        rts
