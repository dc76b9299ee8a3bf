; The zero page of the C runtime, for assembly that works with C.

        .globalzp sp, c_sp                ; 2 bytes: the C stack pointer, under both of its names
        .globalzp sreg                    ; 2 bytes: the high word of a 32-bit argument or result
        .globalzp regsave                 ; 4 bytes of scratch
        .globalzp ptr1, ptr2, ptr3, ptr4  ; 2 bytes each, which any routine may change
        .globalzp tmp1, tmp2, tmp3, tmp4  ; 1 byte each, which any routine may change
        .globalzp regbank                 ; a routine that uses these must restore them

regbanksize = 6
zpspace     = 26                          ; all of the above
zpsavespace = zpspace - regbanksize       ; what an interrupt handler that calls C must save
