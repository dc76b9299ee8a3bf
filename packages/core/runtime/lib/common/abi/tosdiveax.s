; As tosudiveax.s, with signs.

        .import axulong, __long_operands, __long_in_ptr1, __long_in_tmp1, hot65_divide_signed32
        .export tosdiv0ax, tosdiveax, tosmod0ax, tosmodeax

tosdiv0ax:
        jsr     axulong
tosdiveax:
        jsr     __long_operands
        jsr     hot65_divide_signed32
        jmp     __long_in_ptr1
tosmod0ax:
        jsr     axulong
tosmodeax:
        jsr     tosdiveax
        jmp     __long_in_tmp1
