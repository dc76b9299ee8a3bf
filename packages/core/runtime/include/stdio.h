/* Streams. They have no buffers. */
#ifndef _STDIO_H
#define _STDIO_H

#include <stdarg.h>
#include <stddef.h>

typedef struct _FILE FILE;
typedef unsigned long fpos_t;
extern FILE *stdin, *stdout, *stderr;

#define EOF (-1)
#define BUFSIZ 256
#if defined(__CBM__)
#define FILENAME_MAX 255
#elif defined(__SIM6502__) || defined(__SIM65C02__)
#define FILENAME_MAX 1025
#else
#define FILENAME_MAX 17
#endif
#define L_tmpnam FILENAME_MAX
#define TMP_MAX 256
/* With the three standard streams. */
#define FOPEN_MAX 8

#define SEEK_CUR 0
#define SEEK_END 1
#define SEEK_SET 2

#define _IOFBF 0
#define _IOLBF 1
#define _IONBF 2

FILE *fopen(const char *name, const char *mode);
FILE *freopen(const char *name, const char *mode, FILE *stream);
int fclose(FILE *stream);
int fflush(FILE *stream);
void setbuf(FILE *stream, char *buffer);
int setvbuf(FILE *stream, char *buffer, int mode, size_t size);
int remove(const char *name);
int rename(const char *from, const char *to);
char *tmpnam(char *name);
FILE *tmpfile(void);

int printf(const char *format, ...);
int fprintf(FILE *stream, const char *format, ...);
int sprintf(char *text, const char *format, ...);
int snprintf(char *text, size_t size, const char *format, ...);
int vprintf(const char *format, va_list list);
int vfprintf(FILE *stream, const char *format, va_list list);
int vsprintf(char *text, const char *format, va_list list);
int vsnprintf(char *text, size_t size, const char *format, va_list list);

int scanf(const char *format, ...);
int fscanf(FILE *stream, const char *format, ...);
int sscanf(const char *text, const char *format, ...);
int vscanf(const char *format, va_list list);
int vfscanf(FILE *stream, const char *format, va_list list);
int vsscanf(const char *text, const char *format, va_list list);

int putchar(int c);
int puts(const char *text);
int fputc(int c, FILE *stream);
int fputs(const char *text, FILE *stream);
size_t fwrite(const void *data, size_t size, size_t count, FILE *stream);
#define putc(c, stream) fputc(c, stream)

int getchar(void);
char *gets(char *text);
int fgetc(FILE *stream);
char *fgets(char *text, size_t size, FILE *stream);
size_t fread(void *data, size_t size, size_t count, FILE *stream);
int ungetc(int c, FILE *stream);
#define getc(stream) fgetc(stream)

int fseek(FILE *stream, long offset, int origin);
long ftell(FILE *stream);
int fgetpos(FILE *stream, fpos_t *position);
int fsetpos(FILE *stream, const fpos_t *position);
void rewind(FILE *stream);

int feof(FILE *stream);
int ferror(FILE *stream);
void clearerr(FILE *stream);
void perror(const char *prefix);
/* As perror, for _oserror. */
void _poserror(const char *prefix);
#define __poserror _poserror

#if __CC65_STD__ == __CC65_STD_CC65__
FILE *fdopen(int descriptor, const char *mode);
int fileno(FILE *stream);
#endif

#endif
