/* Structs and unions as values. */
#include <stdarg.h>
#include "check.h"

typedef struct { char a; } One;
typedef struct { signed char x, y; } Two;
typedef struct { char a; int b; } Three;
typedef struct { int x, y; } Four;
typedef struct { long id; char name[7]; Two at; } Large;
typedef struct { unsigned char bytes[300]; } Huge;

static One next_one(One v) { v.a++; return v; }
static Two swap_two(Two v) { Two r = { v.y, v.x }; return r; }
static Three twice(Three v) { v.a *= 2; v.b *= 2; return v; }
static Four add_four(Four a, Four b) { return (Four){ a.x + b.x, a.y + b.y }; }
static Large renamed(char first, Large v, int add) { v.name[0] = first; v.id += add; return v; }
static Three count_down(int n) { if (!n) return (Three){ 0, 0 }; Three r = count_down(n - 1); r.a++; r.b += n; return r; }

static long total(int count, ...)
{
    va_list list;
    va_start(list, count);
    long sum = va_arg(list, One).a;
    sum += va_arg(list, Large).id;
    sum += va_arg(list, Four).y;
    return sum + count;
}

static Huge first, second;

int main(void)
{
    One one = { u8(1) };
    Two two = { i8(-1), 2 };
    Three three = { u8(3), 300 };
    Four four = { i16(1000), -1 };
    Large large = { i32(100000), "seven", { 4, 5 } }, other, third;
    union { unsigned long whole; unsigned half[2]; struct { char low, high; }; } view = { u32(0x12345678) };
    Large (*indirect)(char, Large, int) = u8(1) ? renamed : 0;

    CHECK(sizeof(Three) == 3 && sizeof(Large) == 13 && sizeof view == 4);
    CHECK(next_one(next_one(one)).a == 3 && one.a == 1);
    two = swap_two(two);
    CHECK(two.x == 2 && two.y == -1 && twice(twice(three)).b == 1200 && three.b == 300);
    CHECK(add_four(four, add_four(four, four)).x == 3000 && add_four(four, four).y == -2);
    other = third = renamed('S', large, 5);
    CHECK(other.id == 100005 && other.name[0] == 'S' && third.at.y == 5 && large.name[0] == 's');
    large = indirect('x', large, 1);
    CHECK(large.id == 100001 && renamed('y', large, 0).name[u8(1)] == 'e');
    CHECK((u8(0) ? large : other).id == 100005 && (one.a++, large).at.x == 4);
    CHECK(count_down(i16(5)).b == 15 && total(3, one, large, four) == 100005);
    CHECK(view.half[1] == 0x1234 && view.high == 0x56);
    view.low = 0;
    CHECK(view.whole == 0x12345600);
    first.bytes[0] = first.bytes[256] = first.bytes[299] = u8(9);
    *(u8(1) ? &second : &first) = first;
    CHECK(second.bytes[0] == 9 && second.bytes[256] == 9 && second.bytes[299] == 9 && second.bytes[298] == 0);
    volatile Three port = three;
    three = port;
    CHECK(three.a == 3 && three.b == 300);
    return 0;
}
