/* A handler with the interrupt attribute shares arithmetic with the program that it interrupts. */
#include <c64.h>
#include <conio.h>

static unsigned ticks, wrong;
static volatile long factor = 1234;
static volatile float half = 0.5;

static __attribute__((noinline)) void work(long n)
{
    if (n * factor / 1234 != n || n * half + n * half != n) ++wrong;
}

#ifdef CHAINED
__attribute__((interrupt(0xEA31)))
#else
__attribute__((interrupt))
#endif
static void handler(void)
{
    CIA1.icr;
    work(++ticks);
}

int main(void)
{
    unsigned round = 0;
    asm("sei");
#ifdef CHAINED
    *(void (**)(void))0x314 = handler;
#else
    *(void (**)(void))0xFFFE = handler;
    *(char *)1 = 0x35;
#endif
    asm("cli");
    while (ticks < 60) work(++round);
    asm("sei");
    *(char *)1 = 0x36;
    cprintf("%u wrong in %u rounds", wrong, round);
    for (;;) {}
}
