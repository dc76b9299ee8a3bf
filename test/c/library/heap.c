#include <stdlib.h>
#include <string.h>
#include "../programs/check.h"

static unsigned char *blocks[16];
static unsigned sizes[16];
static char extra[100];

int main(void)
{
    size_t before = _heapmemavail();
    unsigned round, at;
    unsigned char i, *whole;
    CHECK(before > 20000 && !malloc(0xFFFF) && !malloc(before + 1) && !calloc(300, 300));
    free(NULL);
    for (round = 0; round < 400; ++round) {
        unsigned size = rand() % (round & 1 ? 6 : 90) + 1;
        i = rand() & 15;
        for (at = 0; at < sizes[i]; ++at) CHECK(blocks[i][at] == i);
        if (rand() & 1) {
            blocks[i] = realloc(blocks[i], size);
            CHECK(blocks[i] && (!sizes[i] || blocks[i][(size < sizes[i] ? size : sizes[i]) - 1] == i));
        } else {
            free(blocks[i]);
            blocks[i] = calloc(1, size);
            CHECK(blocks[i] && blocks[i][size - 1] == 0);
        }
        CHECK(_heapblocksize(blocks[i]) >= size);
        memset(blocks[i], i, sizes[i] = size);
    }
    for (i = 0; i < 16; ++i) free(blocks[i]);
    CHECK(_heapmemavail() == before);
    whole = malloc(_heapmaxavail());
    CHECK(whole && !malloc(1) && _heapmemavail() == 0);
    _heapadd(extra, sizeof extra);
    whole = malloc(90);
    CHECK((char *)whole > extra && (char *)whole + 90 <= extra + sizeof extra);
    return 0;
}
