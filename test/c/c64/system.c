/* Interrupts, the clock, the joystick and start-up. */
#include <6502.h>
#include <cbm.h>
#include <joystick.h>
#include <peekpoke.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include "../programs/check.h"

static unsigned char stack[64];
static volatile unsigned ticks;

static unsigned char count_tick(void)
{
    ticks = (ticks * u16(3) + 3) / u16(3);
    return IRQ_NOT_HANDLED;
}

static int run(int argc, char **argv)
{
    char text[12];
    unsigned n;
    clock_t start;
    CHECK(argc == 1 && argv[1] == NULL && (PEEK(1) & 7) == 6 && VIC.addr & 2);
    set_irq(count_tick, stack, sizeof stack);
    for (n = 0; ticks < 20; ++n) {
        sprintf(text, "%u", n * 77);
        CHECK(atoi(text) == n * 77);
    }
    reset_irq();
    n = ticks;
    waitvsync();
    start = clock();
    for (text[0] = 0; text[0] < 10; ++text[0]) waitvsync();
    CHECK(VIC.rasterline < 4 && ticks == n && clock() - start >= 11 && clock() - start <= 13);
    CHECK(joy_install(joy_static_stddrv) == JOY_ERR_OK && joy_count() == 2 && !joy_read(JOY_1) && !joy_read(JOY_2));
    CHECK(joy_uninstall() == JOY_ERR_OK && joy_load_driver(joy_stddrv) == JOY_ERR_OK);
    return 0;
}

int main(int argc, char **argv)
{
    printf("result %d\n", run(argc, argv));
    return 0;
}
