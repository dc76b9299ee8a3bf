; unsigned long udiv32by16r16(unsigned long dividend, unsigned divisor);

        .import axulong, __divide_long, __with_remainder
        .export _udiv32by16r16

_udiv32by16r16:
        jsr     axulong
        jsr     __divide_long
        jmp     __with_remainder
