; long idiv32by16r16(long dividend, int divisor);

        .import axlong, tosdiveax, __with_remainder
        .export _idiv32by16r16

_idiv32by16r16:
        jsr     axlong
        jsr     tosdiveax
        jmp     __with_remainder
