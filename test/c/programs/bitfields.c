#include "check.h"

struct flags { unsigned a : 1, b : 3; signed c : 4; unsigned across : 12; unsigned : 2; unsigned d : 2; char after; };
struct wide { unsigned low : 3; unsigned long middle : 18; signed long top : 27; unsigned : 0; _Bool truth : 1; };
static struct flags fixed = { 1, 5, -3, 0xABC, 2, 'z' };
static struct wide far_apart = { .top = -5, .middle = 0x3FFFF };

int main(void)
{
    struct flags f = { u8(1), u8(7), i8(-8), u16(0xFFF) };
    struct wide w = { 0 }, *p = u8(1) ? &w : &far_apart;
    union { struct flags f; unsigned char bytes[4]; } view;

    CHECK(sizeof(struct flags) == 4 && sizeof(struct wide) == 7);
    view.f = fixed;
    CHECK(view.bytes[0] == 0xDB && view.bytes[1] == 0xBC && view.bytes[2] == 0x8A && view.bytes[3] == 'z');
    CHECK(fixed.c == -3 && fixed.across == 0xABC && f.c == -8 && f.d == 0 && f.after == 0);
    CHECK(f.b - 8 < 0 && -f.a == -1);
    CHECK(f.b++ == 7 && f.b == 0 && f.a == 1 && f.c == -8);
    CHECK(--f.c == 7 && (f.c = u8(9)) == -7 && (f.across += 2) == 1 && (f.d = u8(7)) == 3);
    f.b = 6;
    f.b /= i16(-2);
    CHECK(f.b == 5 && f.across == 1);
    p->middle = u32(0xFFFFFFFF);
    CHECK(w.middle == 0x3FFFF && w.low == 0 && w.top == 0);
    p->top = i32(-60000000);
    p->truth = i16(256);
    p->middle >>= 9;
    CHECK(w.top == -60000000 && w.middle == 0x1FF && w.truth == 1);
    CHECK(far_apart.top == -5 && far_apart.middle == 0x3FFFF && !far_apart.truth);
    return 0;
}
