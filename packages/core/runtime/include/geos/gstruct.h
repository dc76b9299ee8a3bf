/* The layouts of GEOS's tables. */
#ifndef _GSTRUCT_H
#define _GSTRUCT_H

typedef void (*void_func)(void);

struct pixel { unsigned x; char y; };
/* Every edge is inside it. */
struct window { char top, bot; unsigned left, right; };
struct fontdesc { char baseline, width, height; char *index_tbl, *data_ptr; };

/* A packed bitmap. x and width count cards of 8 pixels. cc65 spelt it heigth up to 2.19. */
struct iconpic { char *pic_ptr; char x, y, width; union { char height, heigth; }; };
struct icondef { char *pic_ptr; char x, y, width; union { char height, heigth; }; unsigned proc_ptr; };
/* With an x of 0, the pointer stays where it is. */
struct icontab { char number; struct pixel mousepos; struct icondef tab[]; };

/* rest is a function or a menu. */
struct menuitem { char *name; char type; void *rest; };
struct menu { struct window size; char number; struct menuitem items[]; };

struct process { unsigned pointer, jiffies; };
struct inittab { unsigned ptr; char number; char values[]; };

struct s_date { char s_year, s_month, s_day, s_hour, s_minutes, s_seconds; };
struct f_date { char f_year, f_month, f_day, f_hour, f_minute; };
struct tr_se { char track, sector; };
struct VLIR_info { char curRecord, usedRecords, fileWritten; unsigned fileSize; };

/* A directory entry. The name is padded with 0xA0, and the size is in blocks. */
struct filehandle {
    char dostype;
    struct tr_se n_block;
    char name[16];
    struct tr_se header;
    char structure, type;
    struct f_date date;
    unsigned size;
};

/* An info sector. For SaveFile, n_block holds the address of the file's name. */
struct fileheader {
    struct tr_se n_block;
    char icon_desc[3], icon_pic[63];
    char dostype, type, structure;
    unsigned load_address, end_address, exec_address;
    char class_name[19], column_flag, author[63], note[96];
};

#endif
