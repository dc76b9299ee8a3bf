/* The heap, numbers in text, sorting, and leaving the program. */
#ifndef _STDLIB_H
#define _STDLIB_H

#include <stddef.h>

#define EXIT_SUCCESS 0
#define EXIT_FAILURE 1
#define EXIT_ASSERT 2
#define EXIT_ABORT 3
#define RAND_MAX 0x7FFF

typedef struct { int rem, quot; } div_t;
typedef struct { long rem, quot; } ldiv_t;

void *malloc(size_t size);
void *calloc(size_t count, size_t size);
void *realloc(void *memory, size_t size);
void free(void *memory);

void abort(void) __attribute__((noreturn));
void exit(int status) __attribute__((noreturn));
/* Holds up to eight functions. */
int atexit(void (*function)(void));

char *getenv(const char *name);
int system(const char *command);

int abs(int value);
long labs(long value);
div_t div(int dividend, int divisor);
ldiv_t ldiv(long dividend, long divisor);
int rand(void);
void srand(unsigned seed);

int atoi(const char *text);
long atol(const char *text);
long strtol(const char *text, char **end, int radix);
unsigned long strtoul(const char *text, char **end, int radix);
#if __CC65_STD__ != __CC65_STD_C89__
typedef struct { long long rem, quot; } lldiv_t;
long long llabs(long long value);
lldiv_t lldiv(long long dividend, long long divisor);
long long atoll(const char *text);
long long strtoll(const char *text, char **end, int radix);
unsigned long long strtoull(const char *text, char **end, int radix);
#endif
double atof(const char *text);
double strtod(const char *text, char **end);
float strtof(const char *text, char **end);
long double strtold(const char *text, char **end);

void *bsearch(const void *key, const void *base, size_t count, size_t size, int (*compare)(const void *, const void *));
void qsort(void *base, size_t count, size_t size, int (*compare)(const void *, const void *));

#define MB_CUR_MAX 1
int mblen(const char *text, size_t size);
int mbtowc(wchar_t *wide, const char *text, size_t size);
int wctomb(char *text, wchar_t wide);
size_t mbstowcs(wchar_t *to, const char *from, size_t size);
size_t wcstombs(char *to, const wchar_t *from, size_t size);

#if __CC65_STD__ == __CC65_STD_CC65__
/* The environment keeps the string itself, not a copy. */
int putenv(char *setting);
int posix_memalign(void **result, size_t alignment, size_t size);
char *itoa(int value, char *text, int radix);
char *utoa(unsigned value, char *text, int radix);
char *ltoa(long value, char *text, int radix);
char *ultoa(unsigned long value, char *text, int radix);
#endif

void _swap(void *a, void *b, size_t size);
/* Seeds rand from the clock and the raster. */
void _randomize(void);

/* Gives the heap memory that the program does not otherwise use. */
void _heapadd(void *memory, size_t size);
size_t _heapblocksize(const void *memory);
/* The free bytes in all, and the most that one malloc can get. */
size_t _heapmemavail(void);
size_t _heapmaxavail(void);

/* Their names since cc65 2.19. */
#define __swap _swap
#define __randomize _randomize
#define __heapadd _heapadd
#define __heapblocksize _heapblocksize
#define __heapmemavail _heapmemavail
#define __heapmaxavail _heapmaxavail

#endif
