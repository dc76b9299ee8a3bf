#include <stdarg.h>
#include <stdio.h>
#include <geos.h>

#define MARGIN 10

static char text[256];

static void print(void)
{
    /* In 80 columns GEOS 128 doubles the box's x, but takes the text's margins as they are. */
    unsigned char doubled = (get_tv() & COLUMNS80) != 0;
    UseSystemFont();
    curWindow.top = DEF_DB_TOP;
    curWindow.bot = DEF_DB_BOT;
    curWindow.left = (DEF_DB_LEFT + MARGIN) << doubled;
    curWindow.right = (DEF_DB_RIGHT - MARGIN) << doubled;
    PutString(text, DEF_DB_TOP + MARGIN, curWindow.left);
    /* The buttons reach further than the text. */
    curWindow.left = 0;
    curWindow.right = (SC_PIX_WIDTH << doubled) - 1;
}

#define TEXT DB_DEFPOS(1), DB_USRROUT(print)

static const dlgBoxStr empty = { TEXT, (char)DBSYSOPV, DB_END };
static const dlgBoxStr ok = { TEXT, DB_ICON(OK, DBI_X_1, DBI_Y_2), DB_END };
static const dlgBoxStr ok_cancel = { TEXT, DB_ICON(OK, DBI_X_0, DBI_Y_2), DB_ICON(CANCEL, DBI_X_2, DBI_Y_2), DB_END };
static const dlgBoxStr yes_no = { TEXT, DB_ICON(YES, DBI_X_0, DBI_Y_2), DB_ICON(NO, DBI_X_2, DBI_Y_2), DB_END };
static const void *const boxes[MB_LAST] = { &empty, &ok, &ok_cancel, &yes_no };

char MessageBox(char buttons, const char *format, ...)
{
    char *next;
    va_list list;
    va_start(list, format);
    vsnprintf(text, sizeof text, format, list);
    va_end(list);
    for (next = text; *next; ++next) if (*next == LF) *next = CR;
    return DoDlgBox(boxes[buttons < MB_LAST ? buttons : MB_EMPTY]);
}
