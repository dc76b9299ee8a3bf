/* Sketch: a drawing program for GEOS. A picture is a list of shapes, which is also what goes on the disk. */
#include <stdlib.h>
#include <string.h>
#include <geos.h>
#include "app.h"

#define MOST_SHAPES 600
#define PICTURE_CLASS "Sketch Pic"

enum tool { PENCIL, LINE, FRAME, BOX, TOOLS };

/* A pencil's stroke is many short lines, of which all but the first are `joined`. */
struct shape { unsigned char tool, pattern, joined; struct window ends; };

static struct { unsigned count; struct shape shapes[MOST_SHAPES]; } picture;
static char picture_name[17];
static unsigned char tool = BOX, pattern = 17;
static unsigned char is_dragging, is_joined;
static struct pixel anchor;

static struct window paper = { 22, 193, 40, 313 };
static struct window swatch = { 130, 153, 8, 31 };

/* The drawing. */

static void fill(struct window *area, unsigned char number)
{
    SetPattern(number);
    InitDrawWindow(area);
    Rectangle();
    FrameRectangle(0xFF);
}

static void draw_shape(struct shape *shape)
{
    struct window box = shape->ends;
    if (shape->tool <= LINE) {
        DrawLine(DRAW_DRAW, &box);
        return;
    }
    if (box.top > box.bot) box.top = shape->ends.bot, box.bot = shape->ends.top;
    if (box.left > box.right) box.left = shape->ends.right, box.right = shape->ends.left;
    InitDrawWindow(&box);
    if (shape->tool == BOX) fill(&box, shape->pattern);
    else FrameRectangle(0xFF);
}

static void draw_picture(void)
{
    unsigned index;
    fill(&paper, 0);
    for (index = 0; index < picture.count; ++index) draw_shape(&picture.shapes[index]);
}

/* Adds a shape from the anchor to the pointer. */
static void add_shape(void)
{
    struct shape *shape = &picture.shapes[picture.count];
    if (picture.count == MOST_SHAPES) return;
    shape->tool = tool;
    shape->pattern = pattern;
    shape->joined = is_joined;
    shape->ends.left = anchor.x;
    shape->ends.top = anchor.y;
    anchor = mousePos;
    shape->ends.right = anchor.x;
    shape->ends.bot = anchor.y;
    ++picture.count;
    is_joined = 1;
    draw_shape(shape);
}

/* The mouse. During a drag, GEOS keeps the pointer on the paper. */

static void on_button(void)
{
    static const struct window screen = { 0, SC_PIX_HEIGHT - 1, 0, SC_PIX_WIDTH - 1 };
    if (is_dragging) add_shape();
    is_dragging = !(mouseData & 0x80) && IsMseInRegion(&paper);
    is_joined = 0;
    anchor = mousePos;
    mouseWindow = is_dragging ? paper : screen;
}

static void on_move(void)
{
    if (is_dragging && tool == PENCIL) add_shape();
}

/* The tools' icons: 16 by 16 pixels each, packed as 32 plain bytes. */

#define ROW(bits) (bits) >> 8, (bits) & 0xFF
#define TWICE(bits) ROW(bits), ROW(bits)
#define FOUR(bits) TWICE(bits), TWICE(bits)

static char pictures[TOOLS][33] = {
    { 0x80 + 32, TWICE(0), ROW(0x0030), ROW(0x0048), ROW(0x00C4), ROW(0x0124), ROW(0x0218), ROW(0x0410), ROW(0x0820),
      ROW(0x1040), ROW(0x1080), ROW(0x3900), ROW(0x3E00), ROW(0x3000), TWICE(0) },
    { 0x80 + 32, TWICE(0), ROW(0x0004), ROW(0x0008), ROW(0x0010), ROW(0x0020), ROW(0x0040), ROW(0x0080), ROW(0x0100),
      ROW(0x0200), ROW(0x0400), ROW(0x0800), ROW(0x1000), ROW(0x2000), TWICE(0) },
    { 0x80 + 32, TWICE(0), ROW(0x3FFC), FOUR(0x2004), FOUR(0x2004), TWICE(0x2004), ROW(0x3FFC), TWICE(0) },
    { 0x80 + 32, TWICE(0), FOUR(0x3FFC), FOUR(0x3FFC), FOUR(0x3FFC), TWICE(0) },
};

static void choose_tool(void);

#define ICON(number) { pictures[number], 1, 26 + 24 * (number), 2, 16, (unsigned)choose_tool }

static struct icontab icons = { TOOLS, { 0, 0 }, { ICON(PENCIL), ICON(LINE), ICON(FRAME), ICON(BOX) } };

/* A frame marks the tool in hand. */
static void mark_tool(unsigned char bits)
{
    drawWindow.top = icons.tab[tool].y - 2;
    drawWindow.bot = drawWindow.top + 19;
    drawWindow.left = 6;
    drawWindow.right = 25;
    FrameRectangle(bits);
}

static void choose_tool(void)
{
    unsigned char chosen = r0L;
    mark_tool(0x00);
    tool = chosen;
    mark_tool(0xFF);
}

/* The menus, which app.grc lays out. */

void new_picture(void)
{
    GotoFirstMenu();
    if (picture.count && DlgBoxYesNo(CBOLDON "Start a new picture?" CPLAINTEXT, "This one will be lost.") != YES) return;
    picture.count = 0;
    draw_picture();
}

void open_picture(void)
{
    GotoFirstMenu();
    if (DlgBoxFileSelect(PICTURE_CLASS, APPL_DATA, picture_name) != OPEN || !picture_name[0]) return;
    if (FindFile(picture_name) || ReadFile(&dirEntryBuf.n_block, (char *)&picture, sizeof picture)) {
        picture.count = 0;
        DlgBoxOk("The picture cannot be read.", picture_name);
    }
    draw_picture();
}

void save_picture(void)
{
    static struct fileheader header = { { 0, 0 }, { 3, 21, 0x80 + 63 }, { 0 }, 0x80 | USR, APPL_DATA, SEQUENTIAL };
    GotoFirstMenu();
    if (DlgBoxGetString(picture_name, 16, CBOLDON "Save the picture" CPLAINTEXT, "Type a name, then RETURN:") == CANCEL) return;
    if (!picture_name[0]) return;
    /* An older picture of this name makes way, but no other file does. */
    if (!FindFile(picture_name) && (dirEntryBuf.type != APPL_DATA || DeleteFile(picture_name))) {
        DlgBoxOk("That name is taken.", picture_name);
        return;
    }
    *(char **)&header.n_block = picture_name;
    memset(header.icon_pic, 0xAA, sizeof header.icon_pic);
    strcpy(header.class_name, PICTURE_CLASS "  V1.0");
    header.load_address = (unsigned)&picture;
    header.end_address = (unsigned)&picture.shapes[picture.count];
    if (SaveFile(0, &header)) DlgBoxOk("The picture cannot be saved.", picture_name);
}

void quit(void)
{
    GotoFirstMenu();
    exit(EXIT_SUCCESS);
}

void undo(void)
{
    GotoFirstMenu();
    while (picture.count && picture.shapes[--picture.count].joined) {}
    draw_picture();
}

void next_pattern(void)
{
    GotoFirstMenu();
    pattern = (pattern + 1) % 32;
    fill(&swatch, pattern);
}

void about(void)
{
    GotoFirstMenu();
    DlgBoxOk(CBOLDON "Sketch" CPLAINTEXT, "Drag on the paper to draw.");
}

/* A process: GEOS calls it five times a second. */
static void show_count(void)
{
    static unsigned shown = -1;
    static struct window box = { 0, 15, 250, 319 };
    if (shown == picture.count) return;
    shown = picture.count;
    fill(&box, 0);
    PutString("shapes: ", 10, box.left + 6);
    PutDecimal(SET_LEFTJUST | SET_SURPRESS, shown, 10, r11);
}

void main(void)
{
    static const graphicStr desk = {
        NEWPATTERN(2), MOVEPENTO(0, 0), RECTANGLETO(319, 199),
        NEWPATTERN(0), MOVEPENTO(3, 22), RECTANGLETO(35, 158), FRAME_RECTO(3, 22), GSTR_END
    };
    static struct process processes[] = { { (unsigned)show_count, 10 } };

    GraphicsString(&desk);
    draw_picture();
    fill(&swatch, pattern);
    mark_tool(0xFF);
    DoIcons(&icons);
    DoMenu(&main_menu);
    InitProcesses(1, processes);
    RestartProcess(0);
    otherPressVec = on_button;
    inputVector = on_move;
    MainLoop();
}
