/* A fixed-point number that holds any float exactly, and half of its last place too. The lowest byte comes first. */
#ifndef _FLOAT_EXACT_H
#define _FLOAT_EXACT_H

#define FRACTION_BYTES 19
#define EXACT_BYTES (FRACTION_BYTES + 16)

extern unsigned char __exact[EXACT_BYTES];

/* Multiplies the bytes from `first` to just before `end` by ten, and adds `carry`. Returns what overflows. */
unsigned char __exact_times_ten(unsigned char first, unsigned char end, unsigned char carry);

/* Divides them by ten, with the digit `above` standing over them. Returns the remainder. */
unsigned char __exact_by_ten(unsigned char first, unsigned char end, unsigned char above);

#endif
