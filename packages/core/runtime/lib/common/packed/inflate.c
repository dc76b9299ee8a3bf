/* DEFLATE, as RFC 1951 defines it. The data is trusted. */
#include <zlib.h>

#define LITERALS 288
#define DISTANCES 32
#define END_OF_BLOCK 256
/* Where each code's counts start: one for literals and lengths, and one for distances. */
#define LITERAL_CODE 0
#define DISTANCE_CODE 16

static const unsigned char *input;
/* The unread bits of a byte, under a 1 that marks their end. */
static unsigned char held;
static unsigned char lengths[LITERALS + DISTANCES];
/* For both codes: how many symbols have each length, and the symbols in the order of their codes. */
static unsigned counts[32], symbols[LITERALS + DISTANCES];

static unsigned char bit(void)
{
    unsigned char old = held;
    held = old >> 1;
    if (!held) {
        old = *input++;
        held = old >> 1 | 0x80;
    }
    return old & 1;
}

static unsigned bits(unsigned char count)
{
    unsigned value = 0, weight = 1;
    for (; count; --count, weight <<= 1)
        if (bit()) value |= weight;
    return value;
}

static void build(unsigned char code, unsigned first, unsigned end)
{
    unsigned *next = symbols + first, symbol;
    unsigned char length;
    for (length = 1; length < 16; ++length) {
        unsigned count = 0;
        for (symbol = first; symbol != end; ++symbol) {
            if (lengths[symbol] != length) continue;
            *next++ = symbol - first;
            ++count;
        }
        counts[code + length] = count;
    }
}

static unsigned decode(unsigned char code)
{
    unsigned index = code ? LITERALS : 0, rank = 0;
    for (;;) {
        unsigned count = counts[++code];
        rank = rank << 1 | bit();
        if (rank < count) return symbols[index + rank];
        rank -= count;
        index += count;
    }
}

static void read_codes(unsigned char fixed)
{
    static const unsigned char order[] = { 16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15 };
    unsigned at, literals, end;
    unsigned char index, count, length = 0;
    if (!fixed) {
        literals = 257 + bits(5);
        end = LITERALS + 1 + bits(5);
        count = 4 + bits(4);
        for (index = 0; index < sizeof order; ++index) lengths[order[index]] = index < count ? bits(3) : 0;
        build(LITERAL_CODE, 0, sizeof order);
        count = 0;
    }
    for (at = 0; at != sizeof lengths; ++at) {
        if (fixed) {
            length = at >= LITERALS ? 5 : at < 144 || at >= 280 ? 8 : at < 256 ? 9 : 7;
        } else if (at >= (at < LITERALS ? literals : end)) {
            lengths[at] = 0;
            continue;
        } else if (count) {
            --count;
        } else if ((index = decode(LITERAL_CODE)) < 16) {
            length = index;
        } else {
            if (index != 16) length = 0;
            count = index == 18 ? 10 + bits(7) : 2 + bits(index - 14);
        }
        lengths[at] = length;
    }
    build(LITERAL_CODE, 0, LITERALS);
    build(DISTANCE_CODE, LITERALS, sizeof lengths);
}

/* Lengths and distances come in groups of 4 and 2 symbols, each group with one more extra bit than the last. */
static unsigned extended(unsigned char symbol, unsigned char group)
{
    unsigned char extra = 0;
    for (; symbol >= 2 * group; symbol -= group) ++extra;
    return (symbol << extra) + bits(extra);
}

unsigned inflatemem(unsigned char *to, const unsigned char *from)
{
    unsigned char *output = to, last, type;
    unsigned symbol, count;
    input = from;
    held = 0;
    do {
        last = bit();
        if ((type = bits(2)) == 0) {
            held = 0;
            count = *(const unsigned *)input;
            for (input += 4; count; --count) *output++ = *input++;
            continue;
        }
        read_codes(type & 1);
        while ((symbol = decode(LITERAL_CODE)) != END_OF_BLOCK) {
            if (symbol < END_OF_BLOCK) {
                *output++ = symbol;
                continue;
            }
            type = symbol - 257;
            count = type == 28 ? 258 : 3 + extended(type, 4);
            for (from = output - 1 - extended(decode(DISTANCE_CODE), 2); count; --count) *output++ = *from++;
        }
    } while (!last);
    return output - to;
}
