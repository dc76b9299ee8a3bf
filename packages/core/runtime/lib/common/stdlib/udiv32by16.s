; unsigned long udiv32by16r16(unsigned long dividend, unsigned divisor);

        .import tosudiv0ax, __with_remainder
        .export _udiv32by16r16

_udiv32by16r16:
        jsr     tosudiv0ax
        jmp     __with_remainder
