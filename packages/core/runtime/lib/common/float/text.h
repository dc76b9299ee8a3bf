/*
 * How printf and scanf reach floats without linking them into every program.
 *
 * Each pointer below is null until a constructor sets it. The compiler brings in the constructor for printing wherever
 * a float is passed to a variadic function, and the one for scanning wherever a pointer to a float is.
 * strtod, strtof, strtold and atof are in this folder too.
 */
#ifndef _FLOAT_TEXT_H
#define _FLOAT_TEXT_H

/*
 * The text of `value` under the conversion f, F, e, E, g or G, in a static buffer. It starts with '-' if the value is
 * negative; '+', ' ' and padding are the caller's. It is all letters for an infinity or a NaN. `alternate` is not zero
 * for the '#' flag. A negative `precision` means that none was given. The argument takes 4 bytes of a va_list.
 */
extern char *(*__float_printer)(float value, char conversion, unsigned char alternate, int precision);

/* strtod. float, double and long double are the same 4 bytes. */
extern float (*__float_scanner)(const char *text, char **end);

#endif
