/* A test returns 0, or the number of its first failing line, modulo 255, plus 1. */
#define CHECK(condition) do { if (!(condition)) return __LINE__ % 255 + 1; } while (0)
#define RUN(test) do { int failed_ = test(); if (failed_) return failed_; } while (0)

/* Each gives its argument back in a way that no compiler can see through. */
static volatile unsigned char opaque_u8;
static volatile signed char opaque_i8;
static volatile unsigned opaque_u16;
static volatile int opaque_i16;
static volatile unsigned long opaque_u32;
static volatile long opaque_i32;
static unsigned char u8(unsigned char value) { opaque_u8 = value; return opaque_u8; }
static signed char i8(signed char value) { opaque_i8 = value; return opaque_i8; }
static unsigned u16(unsigned value) { opaque_u16 = value; return opaque_u16; }
static int i16(int value) { opaque_i16 = value; return opaque_i16; }
static unsigned long u32(unsigned long value) { opaque_u32 = value; return opaque_u32; }
static long i32(long value) { opaque_i32 = value; return opaque_i32; }
