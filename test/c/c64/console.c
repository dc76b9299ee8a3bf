/* conio, checked against screen memory. Expects the keys "ab" and RETURN. */
#include <conio.h>
#include <stdio.h>
#include <string.h>
#include "../programs/check.h"

#define AT(x, y) ((unsigned char *)0x0400)[(y) * 40 + (x)]
#define COLOR_AT(x, y) (COLOR_RAM[(y) * 40 + (x)] & 15)

static int run(void)
{
    unsigned char width, height;
    char text[8];
    clrscr();
    screensize(&width, &height);
    CHECK(width == 40 && height == 25 && wherex() == 0 && wherey() == 0);
    textcolor(COLOR_YELLOW);
    cputsxy(38, 12, "aZ1");
    CHECK(AT(38, 12) == 1 && AT(39, 12) == 0x5A && AT(0, 13) == '1' && COLOR_AT(0, 13) == COLOR_YELLOW);
    cputs("\n");
    CHECK(wherex() == 1 && wherey() == 14);
    CHECK(revers(1) == 0 && textcolor(COLOR_RED) == COLOR_YELLOW && cprintf("\r%03d", 7) == 4 && revers(0) == 1);
    gotoxy(2, 14);
    CHECK(AT(2, 14) == ('7' | 0x80) && cpeekc() == '7' && cpeekrevers() && cpeekcolor() == COLOR_RED);
    gotoxy(38, 12);
    cpeeks(text, 3);
    CHECK(!strcmp(text, "aZ1"));
    chlinexy(0, 24, 39);
    cclearxy(1, 24, 2);
    cvlinexy(39, 20, 4);
    CHECK(AT(0, 24) == 0x40 && AT(2, 24) == ' ' && AT(38, 24) == 0x40 && AT(39, 23) == 0x5D && AT(39, 24) == ' ');
    gotoxy(5, 3);
    cputhex16(0x1AF0);
    printf("%s", "kernal");
    cputc(CH_ULCORNER);
    CHECK(AT(6, 3) == 0x41 && AT(9, 3) == 11 && AT(15, 3) == 0x70);
    bordercolor(COLOR_GREEN);
    CHECK((bordercolor(COLOR_BLACK) & 15) == COLOR_GREEN && (VIC.bordercolor & 15) == COLOR_BLACK);
    CHECK(cursor(1) == 0 && cgetc() == 'a' && AT(16, 3) == ' ' && cursor(0) == 1);
    gotoxy(0, 5);
    CHECK(fgets(text, sizeof text, stdin) && !strcmp(text, "b\n") && wherey() == 6 && !kbhit());
    return 0;
}

int main(void)
{
    int failed = run();
    clrscr();
    printf("result %d\n", failed);
    return failed;
}
