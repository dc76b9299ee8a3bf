/* Floats in every place where a value can stand. */
#include <float.h>
#include <stdarg.h>
#include "check.h"

static volatile float opaque;
static float f32(float value) { opaque = value; return opaque; }

struct point { char tag; float x, y; };
static const struct point unit = { 'u', 1, -0.5 };
static const int rounded[] = { 3.9, -3.9, 1e2, 7 / 2.0 * 2 };

static double sum(int count, ...)
{
    va_list list;
    double total = 0;
    va_start(list, count);
    while (count--) total += va_arg(list, double);
    return total;
}

static float power(float base, unsigned exponent) { return exponent ? base * power(base, exponent - 1) : 1; }
static float old_style(value, count) float value; char count; { return value * count; }

int main(void)
{
    float x = f32(1.5f), zero = f32(0), nan = zero / zero, list[3] = { x, i16(-2) };
    int whole = i16(7);
    struct point moved = unit;
    CHECK(sizeof(float) == 4 && sizeof(long double) == 4 && sizeof(x + 1L) == 4);
    CHECK(rounded[0] == 3 && rounded[1] == -3 && rounded[2] == 100 && rounded[3] == 7);
    CHECK(x + 1 == 2.5 && 1 - x == -.5 && x * x == 2.25 && 3 / x == 2 && x / 4 == 0.375 && -x < +x);
    CHECK(x++ == 1.5 && --x == 1.5 && (x *= 3) == 4.5 && (whole *= 0.5) == 3 && (whole -= x) == -1);
    CHECK(list[0] == 1.5 && list[1] == -2 && list[2] == 0 && (moved.y += moved.x) == 0.5);
    CHECK(!zero && !-zero && -zero == zero && 1 / -zero < -FLT_MAX && !(_Bool)-zero && (_Bool)f32(0.1) && (x && 1));
    CHECK(nan != nan && !(nan == nan) && !(nan < 1) && !(nan >= 1) && nan);
    CHECK((whole ? x : 1) == 4.5 && (zero ? 1 : x) == 4.5);
    CHECK((unsigned long)f32(4e9) == 4000000000 && (long)f32(-2e9) == -2000000000 && (unsigned char)f32(200.9) == 200);
    CHECK(u32(4000000000) == 4e9 && u16(65535) == 65535.0 && i8(-3) == -3.0 && (long)(float)i32(16777217) == 16777216);
    CHECK(f32(1) + FLT_EPSILON > 1 && f32(1) + FLT_EPSILON / 2 == 1 && f32(FLT_MIN) / 3 > 0);
    CHECK(sum(3, 0.5, x, 1.0f) == 6 && power(x, 3) == 91.125 && old_style(x, 2) == 9);
    return 0;
}
