/* Classes of characters, in the target's character set. */
#ifndef _CTYPE_H
#define _CTYPE_H

int isalnum(int c);
int isalpha(int c);
int isascii(int c);
int isblank(int c);
int iscntrl(int c);
int isdigit(int c);
int isgraph(int c);
int islower(int c);
int isprint(int c);
int ispunct(int c);
int isspace(int c);
int isupper(int c);
int isxdigit(int c);
int tolower(int c);
int toupper(int c);

#if __CC65_STD__ == __CC65_STD_CC65__
/* From the target's character set to ASCII. */
unsigned char toascii(unsigned char c);
#endif

#endif
