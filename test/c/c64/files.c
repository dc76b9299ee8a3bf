/* Files on drive 8. */
#include <cbm.h>
#include <errno.h>
#include <stdio.h>
#include <string.h>
#include "../programs/check.h"

#define FILE_NOT_FOUND 4

static char data[300], back[400];

static int run(void)
{
    unsigned i;
    for (i = 0; i < sizeof data; ++i) data[i] = i * 7;
    CHECK(cbm_save("saved", 8, data, sizeof data) == 0);
    CHECK(cbm_load("saved", 8, back) == sizeof data && !memcmp(data, back, sizeof data));
    CHECK(cbm_load("missing", 8, back) == 0 && _oserror == FILE_NOT_FOUND);
    CHECK(cbm_open(2, 8, 2, "notes,s,w") == 0 && cbm_write(2, data + 1, 270) == 270);
    cbm_close(2);
    CHECK(cbm_open(2, 8, 2, "notes,s,r") == 0 && cbm_read(2, back, 10) == 10 && cbm_read(2, back + 10, 390) == 260);
    cbm_close(2);
    CHECK(!memcmp(data + 1, back, 270) && cbm_read(2, back, 1) == -1);
    return 0;
}

int main(void)
{
    printf("result %d\n", run());
    return 0;
}
