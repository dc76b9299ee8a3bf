// Random assembly keeps addresses in every way that we know of. It is edited at random cycles, in ways that move things
// and leave its behaviour as it is, so its memory must then be that of a cold start after as many rounds.
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { padding, withConfig } from './programs.ts'

/** The program does this many more rounds, then waits. */
const rounds = 0xc000
const tableSize = 300

const set = (low, high, value) => `lda #<(${value})\nsta ${low}\nlda #>(${value})\nsta ${high}\n`
const mixIn = 'eor sum\nasl\nadc #0\nsta sum\n'
const through = (low, high) => `lda ${low}\nsta $02\nlda ${high}\nsta $03\nldy #0\nlda ($02),y\n${mixIn}`

/** Goes on by `by`, and starts again at the table's end. */
const step = (low, high, table, by) => `clc\nlda ${low}\nadc #${by}\nsta ${low}\nbcc :+\ninc ${high}
  : lda ${low}\ncmp #<${table}_end\nlda ${high}\nsbc #>${table}_end\nbcc :+\n${set(low, high, table)}:\n`

/** Each way to keep an address gives its set-up, what it does in a round, and its data. `n` tells its names apart. */
const ways = [
  (n, table, by) => {
    const [low, high] = [0x40 + 2 * n, 0x41 + 2 * n]
    return [set(low, high, table), `${step(low, high, table, by)}ldy #0\nlda (${low}),y\n${mixIn}`]
  },
  (n, table, by) => ['', `${step(`read${n}+1`, `read${n}+2`, table, by)}read${n}: lda ${table}\n${mixIn}`],
  (n, table, by) => [
    `ldx #2\n: ${set(`lo${n},x`, `hi${n},x`, table)}dex\nbpl :-\n`,
    `lda turns\nand #1\nasl\ntax\n${step(`lo${n},x`, `hi${n},x`, table, by)}${through(`lo${n},x`, `hi${n},x`)}`,
    `lo${n}: .res 3\nhi${n}: .res 3\n`,
  ],
  (n, table, by) => [
    '',
    step(`lo${n}`, `hi${n}`, table, by) + through(`lo${n}`, `hi${n}`),
    `hi${n}: .byte >(${table}+5)\nbetween${n}: .byte 9\nlo${n}: .byte <(${table}+5)\n`,
  ],
  (n) => [
    '',
    `jsr go${n}\nlda turns\nand #1\ntax\nlda his${n},x\nsta next${n}+1\nlda los${n},x\nsta next${n}\n`,
    `go${n}: lda next${n}+1\npha\nlda next${n}\npha\nrts\nnext${n}: .addr even-1
     los${n}: .lobytes even-1, odd-1\nhis${n}: .hibytes even-1, odd-1\n`,
  ],
  (n) => [set(0x60 + 2 * n, 0x61 + 2 * n, 'odd'), `jsr go${n}\n`, `go${n}: jmp (${0x60 + 2 * n})\n`],
  (n, table) => [
    set(`end${n}`, `end${n}+1`, `${table}_end`),
    `sec\nlda end${n}\nsbc #<${table}\n${mixIn}lda end${n}+1\n`,
    `end${n}: .res 2\n`,
  ],
  (n) => [`lda #<(shape / 64)\nsta ${0x7f8 + (n & 7)}\n`, `sec\nlda ${0x7f8 + (n & 7)}\nsbc #<(shape / 64)\n${mixIn}`],
  (n) => [
    `${set(`word${n}`, `word${n}+1`, 0x1040 + 61 * n)}`,
    `lda word${n}\n${mixIn}lda word${n}+1\n${mixIn}`,
    `word${n}: .res 2\n`,
  ],
]

class Source {
  /** What stands at each place where an edit may put something. */
  fillers = new Map()
  names = new Map()
  codeStart = 0x1000
  artStart = 0x3000

  constructor(choices) {
    this.parts = choices.map(([way, table, by], n) => ways[way % ways.length](n, `table${table % 2}`, 1 + (by % 90)))
  }

  edit([kind, place, size]) {
    const count = this.parts.length
    const edits = [
      () => this.fillers.set(`code${place % count}`, padding(size % 40)),
      () => this.fillers.set(`data${place % count}`, `spare${place % count}: .res ${size}\n`),
      () => this.fillers.set(`table${place % 2}`, `before${place % 2}: .res ${size}, 7\n`),
      () => this.fillers.set('art', `more: .res ${64 * (size % 5)}, 1\n`),
      () => this.fillers.set('routine', `unused: ${padding(size % 50)}rts\n`),
      () => this.names.set(['even', 'odd', 'sum', 'shape'][place % 4], size),
      () => Object.assign(this, { codeStart: 0x1000 + size, artStart: 0x3000 + 64 * (place % 9) }),
    ]
    edits[kind % edits.length]()
  }

  get segments() {
    return `GAME: type = rw, load = MAIN, start = ${this.codeStart};\nART: type = rw, load = MAIN, start = ${this.artStart};`
  }

  get text() {
    const filler = (place) => this.fillers.get(place) ?? ''
    const table = (n) =>
      `${filler(`table${n}`)}table${n}: .repeat ${tableSize}, i\n.byte <(i * ${7 + 6 * n})\n.endrepeat\ntable${n}_end:\n`
    const text = `jmp start\n.segment "GAME"\nstart: sei\n${this.parts.map(([setUp]) => setUp).join('')}
      loop: lda ${rounds}\nbeq loop\n${this.parts.map(([, body], n) => filler(`code${n}`) + body).join('')}
      inc turns\ndec ${rounds}\njmp loop\n${filler('routine')}even: inc sum\nrts\nodd: asl sum\nrts\nsum: .byte 1\nturns: .byte 0
      ${this.parts.map(([, , data = ''], n) => filler(`data${n}`) + data).join('')}${table(0)}${table(1)}
      .segment "ART"\n${filler('art')}shape: .res 64, 255\n`
    return [...this.names].reduce(
      (all, [name, n]) => all.replaceAll(new RegExp(`\\b${name}\\b`, 'g'), `${name}_${n}`),
      text,
    )
  }
}

function finish(machine, count) {
  if (count) machine.poke(rounds, count)
  expect(machine.runUntil(() => machine.ram[rounds] === 0, 3_000_000)).toBe(true)
}

/** All that the program keeps: its pointers in zero page, the sprite pointers, and its segments. */
function stateOf({ image }, { ram }) {
  const ranges = [
    [0x40, 0x40],
    [0x7f8, 8],
    ...image.atoms.filter(({ file }) => file).map((it) => [it.address, it.size]),
  ]
  return ranges.map(([start, size]) => Buffer.from(ram.subarray(start, start + size)).toString('hex'))
}

const numbers = (...limits) => fc.noBias(fc.tuple(...limits.map((limit) => fc.nat(limit))))

test('after any sequence of edits, memory is as in a cold start of the new build', () => {
  const property = (choices, edits) => {
    const source = new Source(choices)
    const live = withConfig({ 'main.s': source.text }, source.segments)
    let done = 0
    for (const [cycles, ...edit] of edits) {
      const { segments } = source
      live.machine.poke(rounds, 5)
      live.machine.runUntil(() => false, cycles)
      source.edit(edit)
      live.patch(['main.s', `.forceimport __EXEHDR__\n${source.text}`], ['game.cfg', segments, source.segments])
      finish(live.machine)
      done += 5
      const cold = live.computer(live.program)
      finish(cold, done)
      expect(stateOf(live, live.machine)).toEqual(stateOf(live, cold))
    }
  }
  const choices = fc.array(numbers(99, 9, 999), { minLength: 4, maxLength: 9 })
  const edits = fc.array(numbers(3000, 99, 99, 255), { minLength: 8, maxLength: 12 })
  fc.assert(fc.property(choices, edits, property), {
    seed: 65,
    numRuns: Number(process.env.HOT65_RUNS ?? 20),
    endOnFailure: true,
  })
})
