; What lays out BASIC's floating-point routines. The emulator does their work.

; src/machine/basic/float-library.ts has the same list.
.macro name_routines name1, name2, name3, name4, name5, name6, name7, name8
        .ifnblank name1
name1 = HOST_FLOAT + routine_count
routine_count .set routine_count + 1
        name_routines name2, name3, name4, name5, name6, name7, name8
        .endif
.endmacro

routine_count .set 0
        name_routines AYINT, GIVAYF, FOUT, VAL_1, GETADR, FLOATC, FSUB, FSUBT
        name_routines FADD, FADDT, FMULT, FMULTT, FDIV, FDIVT, LOG, INT
        name_routines SQR, NEGOP, FPWR, FPWRT, EXP, COS, SIN, TAN
        name_routines ATN, ROUND, ABS, SIGN, FCOMP, RND_0, CONUPK, ROMUPK
        name_routines MOVFRM, MOVFM, MOVMF, MOVFA, MOVAF, FADDH, ZEROFC, NORMAL
        name_routines NEGFAC, MUL10, DIV10, MOVEF, SGN, FLOAT, FLOATS, QINT
        name_routines FINLOG, FOUTC, POLYX, POLY, FLOATB, FIN, RND

.macro float address, routine
        entry address
        host routine
        rts
.endmacro

; A packed number. Its sign takes the place of the mantissa's first bit.
.macro constant address, exponent, mantissa
        at address
        .byte exponent
        .dbyt .hiword(mantissa), .loword(mantissa)
.endmacro
