/* longjmp, calls into machine code, and exit functions. */
#include <6502.h>
#include <assert.h>
#include <setjmp.h>
#include <stdlib.h>
#include "../programs/check.h"

static jmp_buf buffer;
static unsigned char landings, order;
/* STY *+7; TAY; INX; SEC; LDA #0; RTS, with the store's address filled in. */
static unsigned char code[] = { 0x8C, 0, 0, 0xA8, 0xE8, 0x38, 0xA9, 0, 0x60 };

static int dive(int depth, int value)
{
    int local[4];
    local[depth & 3] = depth;
    if (!depth) longjmp(buffer, value);
    return dive(depth - 1, value) + local[depth & 3];
}

static void first(void) { order = order * 10 + 1; }
static void second(void) { order = order * 10 + 2; }
static void last(void) { exit(order == 21 ? 0 : __LINE__ % 255 + 1); }

int main(void)
{
    volatile int kept = 77;
    struct regs registers;
    switch (setjmp(buffer)) {
    case 0: ++landings; dive(i16(5), 0x200);
    case 0x200: ++landings; ++kept; dive(i16(2), 0);
    case 1: ++landings;
    }
    CHECK(landings == 3 && kept == 78);
    assert(landings == 3);

    *(unsigned char **)(code + 1) = code + 7;
    registers.a = 1;
    registers.x = 2;
    registers.y = 0x93;
    registers.flags = 0;
    registers.pc = (unsigned)code;
    _sys(&registers);
    CHECK(registers.a == 0x93 && registers.x == 3 && registers.y == 1);
    CHECK((registers.flags & (F6502_C | F6502_N | F6502_Z)) == (F6502_C | F6502_N));

    CHECK(!atexit(last) && !atexit(first) && !atexit(second));
    return __LINE__ % 255 + 1;
}
