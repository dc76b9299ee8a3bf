#include <cbm.h>
#include <conio.h>
#include <peekpoke.h>
#include "mark.h"

struct { char low, high; } pair;
unsigned frames;
char keys;

int main(void)
{
    POKE(0xC002, 1);
    for (;;) {
        waitvsync();
        ++frames;
        ++pair.low;
        if (kbhit()) keys += cgetc() == 'k';
        POKE(0xC000, 1);
        POKE(0xC001, mark());
    }
}
