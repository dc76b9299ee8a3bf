/* Inline assembly, and through it the helpers that cc65's users call from assembly. */
#include "../programs/check.h"

static unsigned left, right, result;
static unsigned long wide;
static unsigned char table[4] = { 1, 2, 3, 4 };

#define HIGH(value) (__AX__ = (value), __asm__("txa"), __asm__("ldx #0"), __AX__)
#define LOAD(name) __asm__("lda %v", name); __asm__("ldx %v+1", name)
#define STORE(name) __asm__("sta %v", name); __asm__("stx %v+1", name)
#define BINARY(name, helper) \
    static unsigned name(unsigned a, unsigned b) \
    { \
        left = a; right = b; \
        LOAD(left); __asm__("jsr pushax"); LOAD(right); __asm__("jsr " helper); STORE(result); \
        return result; \
    }
BINARY(add, "tosaddax")
BINARY(subtract, "tossubax")
BINARY(multiply, "tosmulax")
BINARY(divide, "tosudivax")
BINARY(modulo, "tosumodax")
BINARY(divide_signed, "tosdivax")
BINARY(modulo_signed, "tosmodax")

static unsigned char sum(void)
{
    __asm__("lda #0");
    __asm__("ldx #%b", sizeof table - 1);
next:
    __asm__("clc");
    __asm__("adc %v,x", table);
    __asm__("dex");
    __asm__("bpl %g", next);
    __asm__("ldx #0");
    return __AX__;
}

static unsigned stack_pointer(void)
{
    __asm__("lda sp");
    __asm__("ldx sp+1");
    return __AX__;
}

/* Enough pushes to cross a page, each undone in another way. */
static void push_and_pop(void)
{
    __asm__("ldx #100");
    __asm__("@push: txa");
    __asm__("jsr pusha");
    __asm__("jsr pushax");
    __asm__("jsr decsp3");
    __asm__("dex");
    __asm__("bne @push");
    __asm__("@pop: jsr incsp3");
    __asm__("jsr popax");
    __asm__("jsr popa");
    __asm__("cmp #100");
    __asm__("bne @pop");
    STORE(result);
    LOAD(wide);
    __asm__("jsr axlong");
    __asm__("jsr pusheax");
    __asm__("jsr axulong");
    __asm__("jsr popeax");
    __asm__("jsr negeax");
    STORE(wide);
    __asm__("lda sreg");
    __asm__("sta %v+2", wide);
    __asm__("lda sreg+1");
    __asm__("sta %v+3", wide);
}

int main(void)
{
    unsigned before = stack_pointer();
    CHECK(sum() == 10 && HIGH(u16(0x1234)) == 0x12);
    CHECK(add(0x1FF, 0x101) == 0x300 && subtract(0x300, 0x101) == 0x1FF && multiply(300, 211) == 63300U);
    CHECK(divide(65535U, 40000U) == 1 && modulo(65535U, 40000U) == 25535 && divide(50000U, 7) == 7142);
    CHECK(divide_signed(-1000, 7) == -142 && modulo_signed(-1000, 7) == -6 && divide_signed(-1000, -300) == 3);
    wide = 0xFF00;
    push_and_pop();
    CHECK(result == 0x6464 && wide == 256 && stack_pointer() == before);
    return 0;
}
