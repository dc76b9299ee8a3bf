; Push a copy of the byte at offset Y or 0 on the stack: as a byte, or (pushb) as an unsigned word. Clobber A, Y.

        .include "zeropage.inc"
        .import pusha, pusha0
        .export pusha0sp, pushaysp, bpushbsp, bpushbysp, pushbsp, pushbysp

pusha0sp:
bpushbsp:
        ldy     #0
pushaysp:
bpushbysp:
        lda     (sp),y
        jmp     pusha

pushbsp:
        ldy     #0
pushbysp:
        lda     (sp),y
        jmp     pusha0
