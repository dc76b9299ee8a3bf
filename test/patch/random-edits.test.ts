// Random edits land at random cycles. After each, the patched machine must behave as a cold start of the new source
// does when it is given the same variable values.
import fc from 'fast-check'
import { expect, test } from 'vitest'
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
    `it->speed += ${n % 9}; ships[a & 1].fuel ^= it->at.x + ${n}; --it->at.x; it = ships + (small & 1);`,
    'if (mode == RUNNING) { mode = RESTING; total += 5; } else mode = a & 2 ? RUNNING : FALLING;',
    owner < 0 ? `state = (a & 1) ? idle : busy; state();` : `total += state == idle;`,
  ][kind % 14]

class Source {
  /** Those of main, of `busy`, then of each function. */
  bodies = Array.from({ length: functionCount + 2 }, (_, index) => [
    [index === 0 ? 13 : 0, 1],
    [11 + (index % 2), 1],
    [10, 0],
    [9, 0],
  ])
  names = Array.from({ length: functionCount }, (_, index) => `step${index}`)
  cells = 4
  table = [1, 2, 3]
  extras = []
  mixing = [1]
  handler = 1
  fields = ['char fuel;', 'int speed;', 'struct { signed char x; } at;']
  modes = ['RESTING', 'RUNNING', 'FALLING']
  /** What the variables that are renamed are called now. */
  aliases = { total: 'total', speed: 'speed', cursor: 'cursor' }
  isStatic = false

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
      () => this.fields.push(...this.fields.splice(n % this.fields.length, 1)),
      () => Object.assign(this, { fields: [`long spare${n};`, ...this.fields.filter((it) => !it.includes('spare'))] }),
      () =>
        Object.assign(this, {
          fields: this.fields.map((it) => it.replace(/(int|long) speed/, n & 1 ? 'long speed' : 'int speed')),
        }),
      () =>
        this.modes.splice(
          which % 4,
          0,
          ...(this.modes.includes(`MODE${n % 4}`) ? this.modes.splice(0, 1) : [`MODE${n % 4}`]),
        ),
      () => {
        const name = Object.keys(this.aliases)[which % 3]
        this.aliases[name] = `${name}${n}`
      },
      () => Object.assign(this, { isStatic: !this.isStatic }),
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
    const renamed = (text) => text.replace(/\b(total|speed|cursor)\b/g, (name) => this.aliases[name])
    return {
      'main.c': renamed(`#pragma link("mix.s")
        struct ship { ${this.fields.join(' ')} } ships[2], *it; enum { ${this.modes} } mode;
        char mix(char), small, *cursor; ${this.isStatic ? 'static' : ''} unsigned total; long wide; void (*state)(void); static unsigned beats;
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
          cursor = cells; state = idle; it = ships; mode = RUNNING;
          __asm__("sei"); *(void (**)(void))0x314 = handler; __asm__("cli");
          for (;;) {
            while (!*(char *)${rounds});
            ${lines(0, -1)}
            ${this.extras.map((n) => `total += extra${n}++;`).join(' ')}
            a += small; b += total + a;
            --*(char *)${rounds};
          }
        }`),
      'mix.s': `.export _mix\n_mix: ${this.mixing.map((n) => `eor #${n}\nasl\n`).join('')}seen: adc #0\nsta seen+1\nldx #0\nrts`,
    }
  }
}

function finish(machine, count) {
  if (count) machine.poke(rounds, count)
  expect(machine.runUntil(() => machine.ram[rounds] === 0, 3_000_000)).toBe(true)
}

const wordAt = ({ ram }, address) => ram[address] | (ram[address + 1] << 8)

/** The variables of the present build, but for the one that the interrupt counts in. */
const variablesOf = ({ image }) => image.atoms.filter(({ kind, title }) => kind === 'variable' && title !== 'beats')

/** What the variables mean, in terms that no edit changes. */
function meaningOf(live, source) {
  const { machine, program } = live
  const { symbols } = program
  const { aliases, modes } = source
  const { element } = live.image.atoms.find(({ title }) => title === 'ships').type
  const field = (ship, name) =>
    symbols.ships + ship * element.size + element.fields.find((it) => it.name === name).offset
  return {
    total: wordAt(machine, symbols[aliases.total]),
    cursor: wordAt(machine, symbols[aliases.cursor]) - symbols.cells,
    cells: [...machine.ram.subarray(symbols.cells, symbols.cells + 4)],
    isIdle: wordAt(machine, symbols.state) === symbols.idle,
    ship: (wordAt(machine, symbols.it) - symbols.ships) / element.size,
    ships: [0, 1].map((ship) => ['fuel', aliases.speed, 'at'].map((name) => machine.ram[field(ship, name)])),
    mode: modes[machine.ram[symbols.mode]],
  }
}

function compareWithColdStart(live) {
  const { seen } = live.program.symbols
  const cold = live.computer(live.program)
  finish(cold, 1)
  const ranges = [...variablesOf(live), ...(seen ? [{ title: 'seen', address: seen + 1, size: 1 }] : [])]
  for (const { address, size } of ranges) cold.ram.set(live.machine.ram.subarray(address, address + size), address)
  finish(cold, 3)
  finish(live.machine, 3)
  const valuesIn = ({ ram }) =>
    ranges.map(({ title, address, size }) => [title, ...ram.subarray(address, address + size)])
  expect(valuesIn(live.machine)).toEqual(valuesIn(cold))
}

function editRepeatedly(edits) {
  const source = new Source()
  const live = new Live(source.files(), { frames: 3 })
  let refusals = 0
  for (const [index, [cycles, ...edit]] of edits.entries()) {
    // Every other edit lands while the program waits, so that what it means can be compared across the patch.
    const isWaiting = index % 2 === 1
    if (!isWaiting) live.machine.poke(rounds, 4)
    live.machine.runUntil(() => false, cycles)
    const meaning = meaningOf(live, source)
    source.edit(edit)
    const { kind, reason } = live.save(...Object.entries(source.files()))
    // An index is not known to be worked out afresh while it is out of use, and a function may have lost its last call.
    if (kind !== 'patched') {
      expect(reason).toMatch(
        /^(cells|table) has shrunk, and an index leads beyond its end$|^set-up .*\((busy|step\w+)\)$/,
      )
      refusals++
      live.start()
      live.run(3)
    } else if (isWaiting) expect(meaningOf(live, source)).toEqual(meaning)
    finish(live.machine)
    compareWithColdStart(live)
    if (index % 10 === 0) expect(live.newProject().build().program.bytes).toEqual(live.program.bytes)
  }
  return refusals
}

const anEdit = fc.noBias(fc.tuple(fc.nat(6000), fc.nat(149), fc.nat(99), fc.nat(999)))

test('after any sequence of edits, the program behaves as a cold build does', () => {
  fc.assert(
    fc.property(fc.array(anEdit, { minLength: 10, maxLength: 20 }), (edits) => void editRepeatedly(edits)),
    { seed: 65, numRuns: 6, endOnFailure: true },
  )
})

test('200 edits in a row do not corrupt the program, and nearly all are patched', () => {
  expect(editRepeatedly(fc.sample(anEdit, { seed: 64, numRuns: 200 }))).toBeLessThan(10)
}, 300_000)
