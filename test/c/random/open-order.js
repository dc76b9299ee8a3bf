/**
 * Random programs whose results depend on the order of evaluation, in the C that cc65 2.19 takes. The arithmetic is
 * all `unsigned`, since 2.19 promotes bytes in its own way. Indexes are masked, and pointers are put back after each
 * statement, so that nothing leaves its array in any order.
 */
import { Dice } from './expressions.js'

const prelude = `
#ifdef HOSTED
#include <stdio.h>
#endif
typedef unsigned char u8;
typedef unsigned u16;
typedef unsigned long u32;
struct pair { u8 low; u16 high; };
u32 result;
u8 n, small, bytes[64], grid[4][4], *cursor;
u16 total, words[64], *walker;
u32 wide;
struct pair pairs[64], one, *item;
static void mix(u16 value) { result = (result << 1 | result >> 31) + value + 1; }
static u16 twice(u16 value) { ++n; return value * 2; }
static u16 flip(u16 value) { total ^= value; return ~value; }
u16 (*action)(u16), (*actions[2])(u16);
static u8 next(void) { small += 3; return ++n; }
static u16 bump(void) { total += 257; wide += 99; one.high += 5; return total; }
static u8 advance(void) { ++cursor; ++walker; ++item; return *cursor; }
static u16 scribble(void) {
  u8 i;
  for (i = 0; i < 4; ++i) { bytes[i] += 7; words[i] += 300; pairs[i].high += 11; grid[i][n & 3] += 13; }
  ++*cursor; ++*walker; ++item->low;
  return words[1];
}
static u8 swap(void) { u16 (*other)(u16) = actions[0]; action = actions[0] = actions[1]; actions[1] = other; return 5; }
static u16 touch(u16 *place) { *place += 9; return 3; }
static u16 both(u16 first, u16 second) { return first * 3 - second; }
static void settle(void) {
  u8 i;
  for (i = 0; i < 24; ++i) { mix(bytes[i]); mix(words[i] ^ pairs[i].high); mix(pairs[i].low + grid[i >> 2 & 3][i & 3]); }
  mix(n); mix(small); mix(total); mix(wide); mix(one.low); mix(one.high); mix(cursor - bytes); mix(walker - words);
  cursor = bytes; walker = words; item = pairs;
}`

const variables = ['n', 'small', 'total', 'wide', 'own', 'lent', 'quick', 'one.low', 'one.high']
const fixedPlaces = ['bytes[1]', 'words[2]', 'pairs[1].high', 'grid[1][2]', '*bytes', '*(words + 1)', 'nearby[1]']
const pointedPlaces = [
  '*cursor',
  '*walker',
  'cursor[1]',
  'item->low',
  'item[1].high',
  '*cursor++',
  '*++walker',
  '*at++',
  '*at',
]
const calls = ['next()', 'bump()', 'advance()', 'scribble()', 'swap()', 'touch(&lent)', 'touch(nearby + 1)']

class Writer {
  constructor(seed) {
    this.dice = new Dice(seed)
  }

  index = (depth) => `(${this.value(depth - 1)} & 3)`

  place(depth) {
    const { dice } = this
    const index = () => this.index(depth)
    const indexed = [
      () => `${dice.pick(['bytes', 'words', 'cursor', 'walker', 'nearby', 'at'])}[${index()}]`,
      () => `${dice.pick(['pairs', 'item'])}[${index()}].${dice.pick(['low', 'high'])}`,
      () => `grid[${index()}][${index()}]`,
      () => `*(${index()} + ${dice.pick(['cursor', 'walker'])})`,
      () => `*(${dice.pick(['cursor', 'walker'])} + ${index()})`,
    ]
    return dice.choose(
      [5, () => dice.pick(variables)],
      [2, () => dice.pick(fixedPlaces)],
      [3, () => dice.pick(pointedPlaces)],
      [5, () => depth > 0 && dice.pick(indexed)()],
    )
  }

  assignment(depth) {
    const operator = this.dice.pick(['', '', '', '+', '+', '-', '*', '&', '|', '^'])
    return `${this.place(depth)} ${operator}= ${this.value(depth)}`
  }

  /** Of type `u16`. */
  value(depth) {
    const { dice } = this
    const inner = () => this.value(depth - 1)
    const stepped = () => dice.pick(['++#', '--#', '#++', '#--']).replace('#', dice.pick(variables))
    const text = dice.choose(
      [5, () => this.place(depth)],
      [4, () => dice.pick(calls)],
      [2, stepped],
      [
        5,
        () => depth > 0 && `${inner()} ${dice.pick(['+', '-', '*', '&', '|', '^', '<', '>', '<=', '=='])} ${inner()}`,
      ],
      [1, () => depth > 0 && `${inner()} ${dice.pick(['<<', '>>'])} ${this.index(depth)}`],
      [1, () => depth > 0 && `${inner()} ${dice.pick('/%')} (${inner()} | 1)`],
      [1, () => depth > 0 && `both(${inner()}, ${inner()})`],
      [1, () => depth > 0 && `${dice.pick(['action', '(*action)', `actions[${inner()} & 1]`])}(${inner()})`],
      [1, () => depth > 0 && this.assignment(depth - 1)],
    )
    return `(u16)(${text})`
  }

  statement() {
    const { dice } = this
    return dice.choose(
      [6, () => `${this.assignment(dice.between(0, 2))};`],
      [3, () => `mix(${this.value(2)});`],
      [1, () => `${dice.pick(['pairs', 'item'])}[${this.index(1)}] = pairs[${this.index(1)}];`],
    )
  }

  function(name) {
    const locals = 'register u8 quick = 2; u16 own = 1, lent = 700, nearby[8]; u8 *at = bytes;'
    const start = 'for (own = 0; own < 8; ++own) nearby[own] = own * 77;'
    const settling =
      'mix(own); mix(lent); mix(quick); mix(nearby[0] + nearby[1] * 3 + nearby[2] * 5 + nearby[3] * 7); at = bytes; settle();'
    const statements = this.dice.some(4, 6, () => `  ${this.statement()}\n  ${settling}\n`)
    return `static void ${name}(void) {\n  ${locals}\n  ${start}\n${statements.join('')}}`
  }
}

export function generateOpenOrder(seed) {
  const writer = new Writer(seed)
  const names = ['first', 'second', 'third', 'fourth']
  const main = `int main(void) {
  for (n = 0; n < 64; ++n) { bytes[n] = n * 5 + 1; words[n] = n * 999u; pairs[n].low = n; pairs[n].high = n * 300u; }
  action = actions[0] = twice; actions[1] = flip;
  cursor = bytes; walker = words; item = pairs;
  ${names.map((name) => `${name}();`).join(' ')}
#ifdef HOSTED
  printf("%lu", result);
#endif
  return 0;
}`
  return `${[prelude, ...names.map((name) => writer.function(name)), main].join('\n')}\n`
}
