/* Extended memory, in pages, through a driver. */
#ifndef _EM_H
#define _EM_H

#define EM_PAGE_SIZE 256

#define EM_ERR_OK 0
#define EM_ERR_NO_DRIVER 1
#define EM_ERR_CANNOT_LOAD 2
#define EM_ERR_INV_DRIVER 3
#define EM_ERR_NO_DEVICE 4
#define EM_ERR_INSTALLED 5

struct em_copy {
    void *buf;
    /* Where in extended memory. */
    unsigned char offs;
    unsigned page;
    unsigned count;
    unsigned char unused;
};

unsigned char em_install(const void *driver);
unsigned char em_uninstall(void);
unsigned char em_load_driver(const char *name);
unsigned char em_unload(void);

unsigned em_pagecount(void);
/* Each gives a window on a page. em_use does not fetch what the page holds. */
void *em_map(unsigned page);
void *em_use(unsigned page);
/* Writes the window back. */
void em_commit(void);
void em_copyfrom(const struct em_copy *copy);
void em_copyto(const struct em_copy *copy);

#endif
