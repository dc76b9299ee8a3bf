; The 26 bytes of zero page that C code may use, in cc65's order.

        .exportzp sp, c_sp, sreg, regsave, ptr1, ptr2, ptr3, ptr4
        .exportzp tmp1, tmp2, tmp3, tmp4, regbank

        .zeropage

c_sp:
sp:     .res    2               ; the software stack's pointer
sreg:   .res    2               ; the high word of a long
regsave:
        .res    4
ptr1:   .res    2
ptr2:   .res    2
ptr3:   .res    2
ptr4:   .res    2
tmp1:   .res    1
tmp2:   .res    1
tmp3:   .res    1
tmp4:   .res    1
regbank:
        .res    6               ; a function must preserve these
