/* stdio, directories and the clock. */
#include <cbm.h>
#include <device.h>
#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <time.h>
#include <unistd.h>
#include "../programs/check.h"

static char text[600];

static int files(void)
{
    static int number;
    FILE *file = fopen("notes", "a"), *other;
    CHECK(file && fprintf(file, "%d one\n", 41) == 7 && !fclose(file));
    CHECK((file = fopen("notes", "a")) && fputs("two\n", file) >= 0 && !fclose(file));
    CHECK((file = fopen("notes", "r")) && fscanf(file, "%d", &number) == 1 && number == 41 && ftell(file) == 2);
    CHECK((other = fopen("big", "wb")) && fwrite((void *)0x0801, 100, 6, other) == 6 && !fclose(other));
    CHECK(!strcmp(fgets(text, 20, file), " one\n") && !strcmp(fgets(text, 20, file), "two\n") && !feof(file));
    CHECK(fgetc(file) == EOF && feof(file) && fputc('x', file) == EOF && ferror(file));
    CHECK(!fseek(file, -4, SEEK_END) && fgetc(file) == 't' && fseek(file, 99, SEEK_SET) == -1);
    rewind(file);
    CHECK(fgetc(file) == '4' && freopen("big", "r", file) == file);
    CHECK(fread(text, 7, 100, file) == 85 && !memcmp(text, (void *)0x0801, 600) && !fclose(file));
    CHECK(!fopen("none", "r") && errno == ENOENT && _oserror == 62 && !strcmp(_stroserror(62), "File not found"));
    CHECK(!fopen("big", "wx") && errno == EEXIST && !fopen("big", "r+") && errno == EINVAL);
    CHECK((file = fopen("big", "w")) && fputc('x', file) == 'x' && fputc('y', file) == 'y' && !fclose(file));
    CHECK(!rename("big", "small") && !remove("notes") && remove("notes") == -1 && errno == ENOENT);
    for (number = 3; number < 8; ++number) CHECK(open("small", O_RDONLY) == number);
    CHECK(open("small", O_RDONLY) == -1 && errno == EMFILE && read(5, text, 9) == 2 && read(5, text, 9) == 0);
    while (--number >= 3) CHECK(!close(number));
    CHECK(close(3) == -1 && errno == EBADF);
    return 0;
}

static int directories(void)
{
    static struct cbm_dirent line;
    struct dirent *entry;
    DIR *directory = opendir(".");
    CHECK(directory && _DE_ISLBL(readdir(directory)->d_type) && readdir(directory)->d_type == CBM_T_PRG);
    CHECK((entry = readdir(directory)) && !strcmp(entry->d_name, "small") && entry->d_type == CBM_T_SEQ);
    CHECK(entry->d_blocks == 1 && entry->d_namlen == 5 && !readdir(directory) && !readdir(directory));
    seekdir(directory, 2);
    CHECK(!strcmp(readdir(directory)->d_name, "small") && !closedir(directory));
    CHECK(!cbm_opendir(1, 8, "$:sm*") && !cbm_readdir(1, &line) && !cbm_readdir(1, &line) && line.access == CBM_A_RW);
    CHECK(cbm_readdir(1, &line) == 2 && line.size > 500);
    cbm_closedir(1);
    CHECK(getfirstdevice() == 8 && getnextdevice(8) == INVALID_DEVICE && !getdevicedir(9, text, 9));
    CHECK(chdir("9") == -1 && errno == ENODEV && !chdir("8") && !strcmp(getcwd(text, 9), "8"));
    return 0;
}

static int run(void)
{
    static struct timespec now = { 1609588799 };
    RUN(files);
    RUN(directories);
    CHECK(!clock_settime(CLOCK_REALTIME, &now) && time(NULL) == 1609588799);
    now.tv_sec = 1609590600;
    CHECK(!clock_settime(CLOCK_REALTIME, &now) && time(NULL) == now.tv_sec);
    now.tv_sec = 1609631999;
    now.tv_nsec = 500000000;
    CHECK(!clock_settime(CLOCK_REALTIME, &now) && !sleep(1) && time(NULL) == now.tv_sec + 1);
    return 0;
}

int main(void)
{
    printf("result %d\n", run());
    return 0;
}
