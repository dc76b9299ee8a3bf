#include <conio.h>
#include <ctype.h>
#include <stddef.h>

/* Blanks the character before the cursor, which may be at the end of the row above. */
static void take_back(void)
{
    unsigned char x = wherex(), y = wherey(), rows;
    if (x == 0 && y > 0) {
        screensize(&x, &rows);
        --y;
    }
    if (x > 0) --x;
    cputcxy(x, y, ' ');
    gotoxy(x, y);
}

char *cgets(char *text, int size)
{
    char *next = text;
    unsigned char had_cursor;
    if (!text || size <= 1) return NULL;
    had_cursor = cursor(1);
    while (next - text < size - 1) {
        char key = cgetc();
        if (key == '\n' || key == '\r') {
            cputs("\r\n");
            break;
        }
        if (key == CH_DEL || key == '\b') {
            if (next == text) continue;
            take_back();
            --next;
        } else if (isprint(key)) {
            cputc(key);
            *next++ = key;
        }
    }
    cursor(had_cursor);
    *next = '\0';
    return text;
}
