; Pushes a copy of the long on the stack whose lowest byte is at offset Y. Clobbers A, Y.

        .include "zeropage.inc"
        .import pusha
        .export pushlysp

pushlysp:
        iny
        iny
        iny
        jsr     @two
@two:   jsr     @one
@one:   tya
        pha
        lda     (sp),y
        jsr     pusha
        pla
        tay
        rts
