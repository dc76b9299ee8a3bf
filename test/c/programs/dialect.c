// Scopes, C99's additions and cc65's own.
#include <stdbool.h>
#include "check.h"

typedef int T;
typedef char Row[3];
typedef int Handler(int);
static Handler doubled;
static int doubled(int T) { return T * 2; }
inline int squared(int n) { return n * n; }
static void __attribute__((noinline)) nothing(void) {}
_Static_assert(sizeof(long) == 4 && sizeof(Row) == 3, "sizes");
int shared = 5;
extern void driver[];
extern const unsigned char sprites[64][];
typedef unsigned char _Bool;

/* An int that overflows in a constant keeps its exact value. */
_Static_assert(sizeof(char[320 * 200 / 8]) == 8000 && (long)(1000 * 1000) == 1000000 && 60000U * 2 / 4 == 13616, "exact");

#pragma signed-chars (push, on)
static int as_signed(int n) { char c = n; return c + '\xff'; }
#pragma signed-chars (pop)

#pragma charmap (0x71, 0x01)
static const char mapped[] = "q";
_Pragma("charmap (0x71, 0x71)")

#pragma static-locals (on)
static char *kept(void) { char buffer[4] = "abc"; return buffer; }
#pragma static-locals (off)

#pragma writable-strings (on)
static char *writable(void) { return "same"; }
#pragma writable-strings (off)

static int threaded(const unsigned char *code)
{
    static const void *const operations[] = { &&add, &&twice, &&stop };
    int value = 0;
    goto *operations[*code++];
add: value += 3; goto *operations[*code++];
twice: value *= 2; goto *operations[*code++];
stop: return value;
}

#pragma warn(return-type, off)
static int runs_off_the_end(int n) { if (n) return n; }

int main(void)
{
    bool truth = i16(256), from_pointer = &shared;
    CHECK(truth == 1 && from_pointer && (bool)i32(0x10000) && (truth += 2) == 1 && --truth == 0 && --truth == 1);
    {
        T T = 3, shared = T + 1;
        struct T { long T; } s = { T };
        { extern int shared; CHECK(shared == 5); }
        CHECK(shared == 4 && sizeof s == 4 && sizeof(T) == 2);
    }
    for (T i = 0; i < 2; ++i) { long i = 70000; CHECK(i == 70000); }
    (void)sizeof(shared++);
    nothing();
    CHECK(shared == 5 && doubled(squared(i16(3))) == 18 && __func__[u8(3)] == 'n' && sizeof __func__ == 5);
    CHECK(as_signed(i16(200)) == -57 && (char)i16(200) == 200 && mapped[0] == 1 && 'q' == 0x71);
    kept()[0] = 'x';
    writable()[0] = 'n';
    CHECK(kept()[0] == 'a' && writable()[u8(0)] == 'n' && "same"[u8(0)] == 's');
    CHECK(threaded((unsigned char[]){ 0, 1, 0, u8(1), 2 }) == 18 && runs_off_the_end(i16(0)) == 0);
}
