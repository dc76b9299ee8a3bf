/* Reading a directory. Its first entry is the disk's name. */
#ifndef _DIRENT_H
#define _DIRENT_H

#include <target.h>

typedef struct DIR DIR;

struct dirent {
    char d_name[17];
    /* What telldir gave before this entry was read. */
    unsigned d_off;
    unsigned d_blocks;
    unsigned char d_type, d_namlen;
};

#ifdef __CBM__
#include <cbm_filetype.h>
#define _DE_ISREG(type) (((type) & _CBM_T_REG) != 0)
#define _DE_ISDIR(type) ((type) == _CBM_T_DIR)
#define _DE_ISLBL(type) ((type) == _CBM_T_HEADER)
#define _DE_ISLNK(type) ((type) == _CBM_T_LNK)
#endif

/* "." is the current drive. */
DIR *opendir(const char *name);
struct dirent *readdir(DIR *directory);
int closedir(DIR *directory);
long telldir(DIR *directory);
void seekdir(DIR *directory, long position);
void rewinddir(DIR *directory);

#endif
