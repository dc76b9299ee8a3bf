/*
 * Interrupts the same piece of work one cycle later in each round, with a handler that does that work too.
 * A define picks the way into the handler.
 */
#include <6502.h>
#include <c64.h>
#include <stdio.h>

#define IRQ_VECTOR (*(void (**)(void))0x0314)

static unsigned char served; /* not volatile, on purpose */
static unsigned seen;
static volatile unsigned inputs[2] = { 0x1234, 0x0fed };

static unsigned fold(const unsigned char *bytes, unsigned char count)
{
    unsigned sum = 0;
    while (count--) sum = sum * 3 + *bytes++;
    return sum;
}

static unsigned climb(unsigned char depth, unsigned value)
{
    return depth ? climb(depth - 1, value + 7) ^ value : value;
}

static unsigned work(unsigned input)
{
    unsigned char small[3], large[10];
    small[0] = large[1] = input * input >> 8;
    small[1] = large[0] = input % 300;
    small[2] = input;
    return fold(small, 3) + fold(large, 2) + climb(2, input);
}

static unsigned same(unsigned value) { return value; }
static unsigned (*volatile opaque)(unsigned) = same;

/* Its loop is worth the register bank. */
#define SERVE() do { \
        unsigned char round; \
        unsigned total = 0; \
        CIA1.icr; \
        for (round = 0; round < 2; ++round) total += opaque(round); \
        seen = work(inputs[1]) + total - 1; \
        served = 1; \
    } while (0)

#if defined FROM_ASSEMBLY
void install(void);
void handler(void) { SERVE(); }
#elif defined SET_IRQ
static unsigned char handler(void) { SERVE(); return IRQ_HANDLED; }
static unsigned char stack[64];
#define install() set_irq(handler, stack, sizeof stack)
#else
static void handler(void) { SERVE(); __asm__("jmp $ea31"); }
#define install() (IRQ_VECTOR = handler)
#endif

int main(void)
{
    unsigned delay, wrong = 0, expected = work(inputs[0]), expected_seen = work(inputs[1]);
    unsigned char came_during_work;
    CIA1.cra = 0;
    CIA1.icr;
    VIC.ctrl1 &= ~0x10; /* no bad lines */
    install();
    delay = 1;
    do {
        served = 0;
        CIA1.ta_lo = delay;
        CIA1.ta_hi = delay >> 8;
        CIA1.cra = 0x19; /* load, and run once */
        wrong += work(inputs[0]) != expected;
        came_during_work = served;
        while (!served) continue;
        wrong += seen != expected_seen;
        ++delay;
    } while (came_during_work || delay < 500);
    VIC.ctrl1 |= 0x10;
    printf("%u wrong in %u rounds\n", wrong, delay);
    for (;;) continue;
}
