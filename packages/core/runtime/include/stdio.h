/* The standard streams. They have no buffers. */
#ifndef _STDIO_H
#define _STDIO_H

#include <stdarg.h>
#include <stddef.h>

typedef struct _FILE FILE;
extern FILE *stdin, *stdout, *stderr;

#define EOF (-1)
#define BUFSIZ 256
#define FILENAME_MAX 17

int printf(const char *format, ...);
int fprintf(FILE *stream, const char *format, ...);
int sprintf(char *text, const char *format, ...);
int snprintf(char *text, size_t size, const char *format, ...);
int vprintf(const char *format, va_list list);
int vfprintf(FILE *stream, const char *format, va_list list);
int vsprintf(char *text, const char *format, va_list list);
int vsnprintf(char *text, size_t size, const char *format, va_list list);

int putchar(int c);
int puts(const char *text);
int fputc(int c, FILE *stream);
int fputs(const char *text, FILE *stream);
size_t fwrite(const void *data, size_t size, size_t count, FILE *stream);
int fflush(FILE *stream);
void perror(const char *prefix);
#define putc(c, stream) fputc(c, stream)

int getchar(void);
char *gets(char *text);
int fgetc(FILE *stream);
char *fgets(char *text, size_t size, FILE *stream);
size_t fread(void *data, size_t size, size_t count, FILE *stream);
int ungetc(int c, FILE *stream);
#define getc(stream) fgetc(stream)

int feof(FILE *stream);
int ferror(FILE *stream);
void clearerr(FILE *stream);
int fileno(FILE *stream);

#endif
