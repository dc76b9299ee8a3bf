; IEEE 754 single precision, rounded to nearest with ties to even, with subnormals, infinities and NaNs.
;
; A routine with two operands takes the left one in ptr1 and ptr2, and the right one in A, X and sreg. Results are in
; A, X and sreg. Each may clobber what a C function may, and keeps nothing outside the zero page.

        .include "zeropage.inc"

; Unpacked, a number is a 24-bit mantissa with a guard byte below it, and a biased exponent. The lowest bit of the
; guard byte is set if anything was lost below it. The result is built in the left operand's place.
left = ptr1
left_sign = ptr1+3
left_guard = tmp1
left_exponent = tmp3
exponent_high = regsave
right = ptr3
right_sign = ptr3+3
right_guard = tmp2
right_exponent = tmp4

BIAS = 127
SPECIAL = 255                   ; the exponent of infinities and NaNs

        .global hot65_float_unpack, hot65_float_normalise, hot65_float_zero, hot65_float_infinity, hot65_float_nan
        .global hot65_float_classify, hot65_float_align

; What hot65_float_classify says of an operand.
ZERO = $01
INFINITE = $02
NAN = $04
