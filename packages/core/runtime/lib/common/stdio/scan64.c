/*
 * scanf with `ll`. The compiler asks for the name below wherever a pointer to a long long is passed to a variadic
 * function, and the linker then takes this member in place of scan.c, as format64.s describes.
 */
#define WIDEST long long
#include "scan.c"

const char hot65_long_long_scanning = 0;
