// Random edits land at random cycles. After each, the patched machine must behave as a cold start of the new source
// does when it is given the same variable values.
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { firmware } from '../../packages/core/dist/firmware/c64.js'
import { C64 } from '../../packages/core/dist/platforms/c64/c64.js'
import { Live } from './live.ts'

/** The program does this many more rounds, then waits. */
const rounds = 0xc000
const functionCount = 5

const statement = (owner, kind, n) =>
  [
    `total += ${n};`,
    `small = small * ${(n % 7) + 1} + a;`,
    `cells[(small + ${n}) % sizeof cells] ^= b;`,
    `total ^= table[(a + ${n}) % sizeof table] << ${n % 9};`,
    `{ char i; for (i = 0; i < ${n % 6}; ++i) total += cells[i & 3] + i; }`,
    `*cursor += ${n}; cursor = cells + (small & 3);`,
    `if (total & ${n + 1}) wide += total / ${(n % 11) + 1}; else wide ^= ${n}L << 13;`,
    `small += "${'text'.repeat((n % 4) + 1)}${n}"[a & 3];`,
    `switch (a & 3) { case 0: ++small; break; case 1: total -= ${n}; break; default: --b; }`,
    'small += mix(a);',
    owner + 1 < functionCount
      ? `b += FUNCTION${owner + 1 + (n % (functionCount - owner - 1))}(small, total + ${n});`
      : '++b;',
    owner < 0 ? `state = (a & 1) ? idle : busy; state();` : `total += state == idle;`,
  ][kind % 12]

class Source {
  /** Those of main, of `busy`, then of each function. */
  bodies = Array.from({ length: functionCount + 2 }, (_, index) => [
    [index === 0 ? 11 : 0, 1],
    [10, 0],
    [9, 0],
  ])
  names = Array.from({ length: functionCount }, (_, index) => `step${index}`)
  cells = 4
  table = [1, 2, 3]
  extras = []
  mixing = [1]
  handler = 1

  edit([kind, which, n]) {
    const body = this.bodies[which % this.bodies.length]
    const fresh = [n >> 3, n]
    const edits = [
      () => body.splice(n % (body.length + 1), +(body.length > 6), fresh),
      () => body.splice(n % (body.length + 1), +(body.length > 6), fresh),
      () => body.splice(1 + (n % body.length), 1),
      () => this.names.splice(which % functionCount, 1, `step${which % functionCount}_${n}`),
      () => Object.assign(this, { cells: 4 + (n % 40) }),
      () => Object.assign(this, { table: Array.from({ length: 1 + (n % 20) }, (_, at) => (n * at + 1) & 0xff) }),
      () => Object.assign(this, { extras: [...this.extras.filter((it) => it !== n).slice(-2), n] }),
      () => Object.assign(this, { mixing: Array.from({ length: 1 + (n % 5) }, (_, at) => (n + at) & 0xff) }),
      () => Object.assign(this, { handler: 1 + (n % 6) }),
    ]
    edits[kind % edits.length]()
  }

  files() {
    const lines = (index, owner) =>
      this.bodies[index]
        .map(([kind, n]) => statement(owner, kind, n).replace(/FUNCTION(\d)/, (_, at) => this.names[at]))
        .join('\n')
    const functions = this.names.map(
      (name, at) => `static unsigned ${name}(char a, unsigned b) {\n${lines(at + 2, at)}\nreturn a + b; }`,
    )
    return {
      'main.c': `#pragma link("mix.s")
        char mix(char), small, *cursor; unsigned total; long wide; void (*state)(void); static unsigned beats;
        char cells[${this.cells}]; const char table[] = {${this.table}};
        ${this.extras.map((n) => `unsigned extra${n} = ${n};`).join(' ')}
        static void idle(void) {}
        static void busy(void);
        void (*spare)(void) = busy;
        ${functions.toReversed().join('\n')}
        static void busy(void) { char a = small; unsigned b = total; ${lines(1, 0)} }
        static void handler(void) { ${'beats = beats * 5 + 1; '.repeat(this.handler)} __asm__("jmp $ea31"); }
        int main(void) {
          char a = 1; unsigned b = 2;
          cursor = cells; state = idle;
          __asm__("sei"); *(void (**)(void))0x314 = handler; __asm__("cli");
          for (;;) {
            while (!*(char *)${rounds});
            ${lines(0, -1)}
            ${this.extras.map((n) => `total += extra${n}++;`).join(' ')}
            a += small; b += total + a;
            --*(char *)${rounds};
          }
        }`,
      'mix.s': `.export _mix\n_mix: ${this.mixing.map((n) => `eor #${n}\nasl\n`).join('')}seen: adc #0\nsta seen+1\nldx #0\nrts`,
    }
  }
}

function finish(machine, count) {
  if (count) machine.poke(rounds, count)
  expect(machine.runUntil(() => machine.ram[rounds] === 0, 3_000_000)).toBe(true)
}

/** A machine's variables by name, with pointers as what they point to. */
function variablesOf(live, machine, locate) {
  const { atoms } = live.image
  const { symbols } = live.program
  const word = (address) => machine.ram[address] | (machine.ram[address + 1] << 8)
  const plain = atoms.filter(
    ({ kind, title }) => kind === 'variable' && !['cursor', 'state', 'spare', 'beats'].includes(title),
  )
  const state = word(locate(symbols.state))
  return {
    bytes: plain.map(({ address, size, title }) => [
      title,
      ...machine.ram.subarray(locate(address), locate(address) + size),
    ]),
    addresses: plain.map(({ address }) => address),
    cursor: word(locate(symbols.cursor)) - locate(symbols.cells),
    isIdle: state === locate(symbols.idle),
    seen: symbols.seen && machine.ram[locate(symbols.seen) + 1],
  }
}

function compareWithColdStart(live) {
  const { symbols } = live.program
  const locate = (address) => live.patcher.locate(address)
  const cold = new C64({ roms: firmware, program: live.program })
  finish(cold, 1)
  const given = variablesOf(live, live.machine, locate)
  const setWord = (address, value) => cold.ram.set([value & 0xff, value >> 8], address)
  for (const [index, [, ...bytes]] of given.bytes.entries()) cold.ram.set(bytes, given.addresses[index])
  setWord(symbols.cursor, symbols.cells + given.cursor)
  setWord(symbols.state, given.isIdle ? symbols.idle : symbols.busy)
  if (symbols.seen) cold.ram[symbols.seen + 1] = given.seen
  finish(cold, 3)
  finish(live.machine, 3)
  expect(variablesOf(live, live.machine, locate)).toEqual(variablesOf(live, cold, (address) => address))
}

function editRepeatedly(edits, afterEach) {
  const source = new Source()
  const live = new Live(source.files(), { frames: 3 })
  for (const [index, [cycles, ...edit]] of edits.entries()) {
    live.machine.poke(rounds, 4)
    live.machine.runUntil(() => false, cycles)
    source.edit(edit)
    live.patch(...Object.entries(source.files()))
    finish(live.machine)
    compareWithColdStart(live)
    if (index % 10 === 0) expect(live.newProject().build().program.bytes).toEqual(live.program.bytes)
    afterEach?.(live, index)
  }
}

const anEdit = fc.noBias(fc.tuple(fc.nat(6000), fc.nat(99), fc.nat(99), fc.nat(999)))

test('after any sequence of edits, the program behaves as a cold build does', () => {
  fc.assert(
    fc.property(fc.array(anEdit, { minLength: 10, maxLength: 20 }), (edits) => editRepeatedly(edits)),
    { seed: 65, numRuns: 6, endOnFailure: true },
  )
})

test('1,000 edits in a row neither corrupt the program nor leak its free memory', () => {
  const claimed = []
  editRepeatedly(fc.sample(anEdit, { seed: 64, numRuns: 1000 }), (live) => claimed.push(live.patcher.claimedBytes))
  // The program is about 3 KB and changes all the time: were nothing freed, this would be some 300 KB.
  expect(claimed[999]).toBeLessThan(4096)
  expect(claimed[999] - claimed[499]).toBeLessThanOrEqual(512)
}, 300_000)
