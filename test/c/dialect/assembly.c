/* Inline assembly as programs write it for cc65. */
#include "../programs/check.h"

static unsigned char count, seen;

#define HIGH(word) (__AX__ = (word), asm("txa"), asm("ldx #0"), __AX__)

static unsigned char __fastcall__ doubled(unsigned char value)
{
    asm("asl a");
}

static unsigned long swapped(unsigned long value)
{
    __EAX__ = value;
    asm("ldy sreg+1");
    asm("sta sreg+1");
    asm("tya");
    return __EAX__;
}

static int on_stack(int first, unsigned char step)
{
    char pad[3] = "ab";
    int total = first;
    asm("ldy #%o", step);
    asm("lda (sp),y");
    asm("ldy #%o", total);
    asm("clc");
    asm("adc (sp),y");
    asm("sta (sp),y");
    asm("ldy #%o+1", pad);
    asm("sta (sp),y");
    return step ? on_stack(total, step - 1) + (pad[1] != (char)total) : total;
}

static unsigned char through(register const char *text, unsigned char index)
{
    register unsigned char found;
    __A__ = index;
    asm("tay");
    asm("lda (%v),y", text);
    asm("sta %v", found);
    return found + text[0];
}

static int is_odd(unsigned char value)
{
    __A__ = value;
    asm("lsr a");
    asm("bcs %g", odd);
    return 0;
odd:
    return 1;
}

static void repeat(void)
{
    asm("ldy #5");
again:
    ++count;
    asm("dey");
    asm("bne %g", again);
    asm("beq over");
    count = 0;
    asm("over: sty %v", seen);
}

static void wrapper(void)
{
    asm("sty tmp3");
    asm("ldy tmp4");
    asm("sty %v", seen);
    asm("ldy tmp3");
    asm("jsr callptr4");
}

#pragma wrapped-call(push, wrapper, 7)
static long mixed(int a, char b, long c) { return a + b + c; }
static int first_of(int a, ...) { return a; }
#pragma wrapped-call(pop)

int main(void)
{
    long (*unwrapped)(int, char, long) = mixed;
    CHECK(HIGH(u16(0x1234)) == 0x12 && doubled(u8(21)) == 42 && swapped(u32(0x11223344)) == 0x44223311);
    CHECK(on_stack(i16(0x100), u8(3)) == 0x106);
    CHECK(through("\1\2\3", u8(2)) == 4);
    CHECK(is_odd(u8(3)) && !is_odd(u8(4)));
    seen = 1;
    repeat();
    CHECK(count == 5 && seen == 0);
    CHECK(unwrapped(1, 2, 3) == 6 && seen == 0);
    CHECK(mixed(i16(1000), 2, i32(70000)) == 71002 && seen == 7 && first_of(5, 6L, 7) == 5);
    return 0;
}
