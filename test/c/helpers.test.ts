// Objects made by cc65 call its runtime helpers by name. Ours must do what those in Debian's library are seen to do.
import { expect, test } from 'vitest'
import { Sim6502 } from '../../packages/core/src/platforms/sim6502/sim6502.ts'
import { need } from '../support/oracles.ts'
import { workshop } from '../toolchain/workshop.ts'
import { each, helpers } from './helper-names.js'

const [stack, returnAddress, zeroPageSize] = [0x8000, 0xf000, 26]
const regbank = 20

test("each helper gives what cc65's gives", async (context) => {
  need(context, 'cl65', 'cc65')
  const cases = Object.entries(helpers).flatMap(([gives, patterns]) => each(patterns).map((name) => ({ name, gives })))
  const { ours, theirs, bytes, text } = workshop(context, {
    'all.s': `.export _main\n_main:\n${cases.map(({ name }) => `.forceimport ${name}\n`).join('')}`,
  })
  await ours('cl65 -t sim6502 -Ln ~ours.labels -o ~ours ~all.s')
  theirs('cl65 -t sim6502 -Ln theirs.labels -o theirs all.s')
  const [mine, reference] = ['ours', 'theirs'].map((file) => {
    const machine = new Sim6502(bytes(file), {}, [])
    const labels = new Map([...text(`${file}.labels`).matchAll(/al (\w+) \.(\w+)/g)].map((it) => [it[2], it[1]]))
    return ({ name, gives }, seed) => {
      const random = () => {
        seed = (Math.imul(seed, 1103515245) + 12345) >>> 0
        return [0, 0, 0xff, 0x80, 1][seed >>> 29] ?? (seed >>> 16) & 0xff
      }
      const { cpu, bytes: memory } = machine
      const around = (address) => memory.subarray(address - 16, address + 272)
      for (const part of [around(stack), around(0x9000), memory.subarray(0, zeroPageSize)]) part.set(part.map(random))
      memory.set([0xfa + (seed % 6), (stack >> 8) - 1])
      const top = memory[0] + 256 * memory[1]
      Object.assign(cpu, { a: random(), x: random(), y: 3 + (random() % 5), carry: seed & 1, s: 0xfd })
      if (/div|mod/.test(name)) cpu.a |= 1
      if (/^tos(as|sh)/.test(name)) cpu.a &= name.endsWith('eax') ? 31 : 15
      if (/^(tos.*cmp|tosu?[egln].e?ax)/.test(name) && seed & 256) memory.set([cpu.a, cpu.x, memory[2]], top)
      if (/^ld.*i(dx)?$|^push[wb](idx)?$/.test(name)) cpu.x = 0x90
      if (/^l(add|sub)eq[a1]?$/.test(name)) cpu.y = 0x90
      if (/spidx|ldau.*sp/.test(name)) memory[top + 1] = memory[top + cpu.y] = 0x90
      if (/ldaui.*sp/.test(name)) cpu.x &= 7
      if (/^leave/.test(name)) memory[top] = memory[top + cpu.y] = 6
      if (name === 'pushptr1idx') memory[9] = 0x90
      if (name.startsWith('regswap')) Object.assign(cpu, { a: 3, x: seed % 3 })
      memory.set([0xff, (returnAddress >> 8) - 1], 0x1fe)
      cpu.pc = Number.parseInt(labels.get(name), 16)
      for (let steps = 0; cpu.pc !== returnAddress && steps < 5000; steps++) cpu.step()
      const after = memory[0] + 256 * memory[1]
      const all = {
        a: cpu.a,
        x: cpu.x,
        e: memory[2] + 256 * memory[3],
        z: cpu.status & 2,
        n: cpu.status & 0x80,
        c: cpu.carry,
      }
      const kept = [memory.subarray(Math.max(after, /^(dec|suby)sp/.test(name) ? top : 0), stack + 64), around(0x9000)]
      const hex = [...kept, memory.subarray(regbank, zeroPageSize)].map((it) => Buffer.from(it).toString('hex'))
      return JSON.stringify([cpu.pc, after, [...gives].map((it) => all[it]), hex])
    }
  })
  const seeds = Array.from({ length: 16 }, (_, index) => index * 7919)
  const differing = cases.filter((it) => seeds.some((seed) => mine(it, seed) !== reference(it, seed)))
  // Debian's tosult00 leaves its operand on the stack, unlike the rest of its family.
  expect(differing.map(({ name }) => name)).toEqual(['tosult00'])
})

/** Compiled twice, so that each half calls the other. */
const half = (self, other) => `#include <stdarg.h>
  #include <stdio.h>
  #include <stdlib.h>
  #include <string.h>
  typedef long (*combine)(signed char, long);
  long ${other}_sum(unsigned char count, ...);
  long ${other}_apply(combine f, long value, int times);
  unsigned __cdecl__ ${other}_pack(unsigned char high, unsigned char low);
  int ${other}_order(const void *a, const void *b);
  long ${self}_sum(unsigned char count, ...) {
    va_list list; long total = 0;
    va_start(list, count);
    while (count--) { total += va_arg(list, int); total -= va_arg(list, long); }
    va_end(list);
    return total;
  }
  long ${self}_apply(combine f, long value, int times) { return times ? ${other}_apply(f, f(-times, value), times - 1) : value; }
  unsigned __cdecl__ ${self}_pack(unsigned char high, unsigned char low) { return high << 8 | low; }
  int ${self}_order(const void *a, const void *b) { return *(const int *)a - *(const int *)b; }
  static long step(signed char by, long value) { return value * by / 3 % 1000003 + (value >> 3); }
  void ${self}_run(void) {
    static int numbers[] = { 5, -2, 9 };
    register char *text = malloc(40);
    memset(text, 0, 40);
    qsort(numbers, 3, sizeof(int), ${other}_order);
    sprintf(text, "%ld %ld", ${other}_sum(2, 7, 100000L, -1, -300000L), ${other}_apply(step, 123456, 5));
    srand(*text);
    while (rand() % 500 != 7) ++numbers[2];
    sscanf("77", "%d", numbers + 1);
    printf("%s %x %d %d %d %d;", text, ${other}_pack(1, 2), numbers[0], numbers[1], numbers[2], strlen(text));
  }`

test("objects of our compiler and cc65's call each other, with either library", async (context) => {
  need(context, 'cl65', 'cc65')
  const { ours, theirs } = workshop(context, {
    'a.c': `${half('a', 'b')}\nvoid b_run(void);\nint main(void) { a_run(); b_run(); return 0; }`,
    'b.c': half('b', 'a'),
  })
  for (const name of ['a', 'b']) {
    await ours(`cl65 -t sim6502 -O -c -o ~our-${name}.o ~${name}.c`)
    theirs(`cl65 -t sim6502 -Osir -c -o their-${name}.o ${name}.c`)
  }
  theirs('cl65 -t sim6502 -o reference their-a.o their-b.o')
  const expected = theirs('sim65 reference')
  expect(expected).toMatch(/^(200006 -?\d+ 102 -2 77 \d+ \d+;)\1$/)
  for (const objects of ['~our-a.o ~their-b.o', '~their-a.o ~our-b.o', '~their-a.o ~their-b.o']) {
    await ours(`cl65 -t sim6502 -o ~with-ours ${objects}`)
    expect(theirs('sim65 with-ours'), `${objects} with our library`).toBe(expected)
    await ours(`ld65 -t sim6502 -o ~with-theirs ${objects} /usr/share/cc65/lib/sim6502.lib`)
    expect(theirs('sim65 with-theirs'), `${objects} with Debian's`).toBe(expected)
  }
})
