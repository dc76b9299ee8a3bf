// A program shaped like the tools and text games that people write for cc65: a few long functions with big switches,
// structs that every file shares, and many calls to the library. It is for measuring build and patch times.

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join('\n')

const header = `#include <conio.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define ITEMS 16
typedef struct { char name[12]; unsigned char kind, flags; int price; unsigned count; } Item;
typedef struct { unsigned char x, y, width, height, top, cursor; const char *title; } Window;
typedef struct { Window *window; Item *chosen; unsigned gold; unsigned char level, mode; } Session;

extern Item items[ITEMS];
extern Window windows[2];
extern Session session;
extern char line[41];

void report(unsigned char key);
`

const screen = `#include "shared.h"
#include "screen.h"

void frame(const Window *window)
{
    unsigned char row;

    gotoxy(window->x, window->y);
    chline(window->width);
    for (row = 1; row < window->height; ++row) {
        cputcxy(window->x, window->y + row, '|');
        cclear(window->width - 2);
        cputc('|');
    }
    chlinexy(window->x, window->y + window->height, window->width);
    cputsxy(window->x + 1, window->y, window->title);
}

void say(const char *text)
{
    cclearxy(0, 24, 39);
    cputsxy(0, 24, text);
}

unsigned char confirm(const char *question)
{
    say(question);
    cputs(" (y/n)");
    return cgetc() == 'y';
}

void list(Window *window)
{
    unsigned char row;
    const Item *item = items + window->top;

    frame(window);
    for (row = 0; row < window->height - 1 && item < items + ITEMS; ++row, ++item) {
        revers(window->top + row == window->cursor);
        gotoxy(window->x + 1, window->y + 1 + row);
        cprintf("%-10s%4d", item->name, item->price);
    }
    revers(0);
}
`

/** What one key does. */
const actions = [
  (n, topic) => `        if (item->count == 0) {
            say("${topic} ${n}: none left");
            break;
        }
        sprintf(line, "%s at %d?", item->name, item->price + ${n});
        if (confirm(line) && session.gold >= item->price) {
            session.gold -= item->price;
            --item->count;
        }
        list(window);`,
  (n) => `        for (i = 0; i < ITEMS; ++i) {
            if (items[i].kind == ${n % 5} && !(items[i].flags & ${1 << (n % 7)})) {
                items[i].price += rand() % ${n + 3};
                total += items[i].price;
            }
        }
        gotoxy(${n % 20}, 23);
        cprintf("%u", total);`,
  (n, topic) => `        if (window->cursor + ${1 + (n % 4)} < ITEMS) {
            window->cursor += ${1 + (n % 4)};
        } else {
            say("${topic} ${n}: at the end");
        }
        if (window->cursor >= window->top + window->height - 1) {
            window->top = window->cursor;
        }
        session.chosen = &items[window->cursor];`,
  (n, topic) => `        strcpy(line, item->name);
        if (strlen(line) < ${4 + (n % 6)}) {
            strcat(line, "${topic[0]}${n}");
            memcpy(item->name, line, sizeof item->name);
        } else if (strcmp(line, items[${n % 16}].name) > 0) {
            item->flags ^= ${1 << (n % 8)};
        }
        textcolor(${1 + (n % 15)});
        say(line);`,
]

function commands(signature, topic, count) {
  const option = (n) => `    case ${32 + n}:\n${actions[n % actions.length](n, topic)}\n        break;\n`
  return `${signature}
{
    Window *window = session.window;
    Item *item = session.chosen;
    unsigned total = 0;
    unsigned char i;

    switch (key) {
${times(count, option)}
    default:
        say("${topic}: no such command");
    }
    session.level += total > 1000;
}
`
}

const main = `#include "shared.h"
#include "screen.h"
#include "shop.h"
#include "travel.h"

Item items[ITEMS] = {
${times(16, (n) => `    { "thing ${n}", ${n % 5}, 0, ${10 + 7 * n}, ${n} },`)}
};
Window windows[2] = { { 0, 0, 19, 12, 0, 0, "stock" }, { 20, 0, 19, 12, 0, 0, "hold" } };
Session session = { windows, items, 500 };
char line[41];

${commands('static void manage(unsigned char key)', 'stock', 36)}
${commands('void report(unsigned char key)', 'report', 20)}
int main(void)
{
    unsigned char key;

    clrscr();
    list(&windows[0]);
    list(&windows[1]);
    for (;;) {
        key = cgetc();
        switch (session.mode) {
        case 0: manage(key); break;
        case 1: shop(key); break;
        case 2: travel(key); break;
        default: report(key);
        }
        session.mode = (session.mode + (key == ' ')) & 3;
    }
}
`

/** The sources by name. */
export const longProgram = {
  'shared.h': header,
  'screen.h': `void frame(const Window *window);
void say(const char *text);
unsigned char confirm(const char *question);
void list(Window *window);
`,
  'shop.h': 'void shop(unsigned char key);\n',
  'travel.h': 'void travel(unsigned char key);\n',
  'main.c': main,
  'screen.c': screen,
  'shop.c': `#include "shared.h"\n#include "screen.h"\n\n${commands('void shop(unsigned char key)', 'shop', 28)}`,
  'travel.c': `#include "shared.h"\n#include "screen.h"\n\n${commands('void travel(unsigned char key)', 'travel', 28)}`,
}
