/* Text written straight to the screen. It never scrolls; '\n' goes down and '\r' goes to the left edge. */
#ifndef _CONIO_H
#define _CONIO_H

#include <stdarg.h>
#include <target.h>

void clrscr(void);
void screensize(unsigned char *columns, unsigned char *rows);

void gotox(unsigned char x);
void gotoy(unsigned char y);
void gotoxy(unsigned char x, unsigned char y);
unsigned char wherex(void);
unsigned char wherey(void);

void cputc(char c);
void cputcxy(unsigned char x, unsigned char y, char c);
void cputs(const char *text);
void cputsxy(unsigned char x, unsigned char y, const char *text);
void cputhex8(unsigned char value);
void cputhex16(unsigned value);
int cprintf(const char *format, ...);
int vcprintf(const char *format, va_list list);

void chline(unsigned char length);
void chlinexy(unsigned char x, unsigned char y, unsigned char length);
void cvline(unsigned char length);
void cvlinexy(unsigned char x, unsigned char y, unsigned char length);
void cclear(unsigned char length);
void cclearxy(unsigned char x, unsigned char y, unsigned char length);

/* Each returns the old setting. The cursor shows only while cgetc waits. */
unsigned char textcolor(unsigned char color);
unsigned char bgcolor(unsigned char color);
unsigned char bordercolor(unsigned char color);
unsigned char revers(unsigned char on);
unsigned char cursor(unsigned char on);

unsigned char kbhit(void);
char cgetc(void);
/* Reads and echoes a line of up to size - 1 characters, without its end. DEL takes one back. */
char *cgets(char *text, int size);
/* These echo what is typed. */
int cscanf(const char *format, ...);
int vcscanf(const char *format, va_list list);

/* These read the screen at the cursor, and do not move it. */
char cpeekc(void);
unsigned char cpeekcolor(void);
unsigned char cpeekrevers(void);
void cpeeks(char *text, unsigned length);

#endif
