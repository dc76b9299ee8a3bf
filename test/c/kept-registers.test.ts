// Assembly that calls cc65's library counts on whatever a routine happens to leave alone. Ours must leave that too.
import { expect, test } from 'vitest'
import { firmware as c64Firmware } from '../../packages/core/dist/firmware/c64.js'
import { firmware as c128Firmware } from '../../packages/core/dist/firmware/c128.js'
import { C64 } from '../../packages/core/dist/platforms/c64/c64.js'
import { C128 } from '../../packages/core/dist/platforms/c128/c128.js'
import { seeded } from '../machine/support.ts'
import { need } from '../support/oracles.ts'
import { workshop } from '../toolchain/workshop.ts'
import { each, helperNames } from './helper-names.js'

/** Those for the screen. The C functions that give nothing are among them, as loops in assembly call those too. */
const screenHelpers = `putchar cputdirect newline plot gotoxy screensize _{cputc,cputcxy,gotox,gotoy,gotoxy,clrscr,waitvsync}
  _c{clear,hline,vline}{,xy} _cputhex{8,16} _{textcolor,bgcolor,bordercolor,revers,cursor,kbhit,wherex,wherey}
  _cpeek{c,color,revers}`
const cells = 'sreg regsave ptr1 ptr2 ptr3 ptr4 tmp1 tmp2 tmp3 tmp4'.split(' ')
const data = 0x9000

/** Gives a function from a routine's name to the registers and cells that it has left alone in every one of some calls. */
function observer(machine, labels) {
  const at = (name) => Number.parseInt(labels.match(new RegExp(`al (\\w+) \\.${name}$`, 'm'))[1], 16)
  const { cpu, ram } = machine
  const home = at('_main')
  machine.runUntil(() => cpu.pc === home, 1e6)
  const start = machine.snapshot()
  const zeroPage = at('sreg') - 2
  const places = cells.map((name) => [name, at(name), { r: 4, t: 1 }[name[0]] ?? 2])
  const state = () => ({
    A: cpu.a,
    X: cpu.x,
    Y: cpu.y,
    ...Object.fromEntries(places.map(([name, first, size]) => [name, ram.subarray(first, first + size).join()])),
  })
  const call = (name) => {
    ram.set([(home - 1) & 0xff, (home - 1) >> 8], 0x100 + cpu.s - 1)
    cpu.s -= 2
    cpu.pc = at(name)
    expect(
      machine.runUntil(() => cpu.pc === home, 1e6),
      name,
    ).toBe(true)
  }
  return (name, isOnScreen) => {
    let kept = Object.keys(state())
    machine.restore(start)
    for (let round = 0; round < 12; round++) {
      const random = seeded(round * 7919 + 1)
      const small = () => 1 + random(20)
      ram.set(
        Array.from({ length: 18 }, () => random(256)),
        zeroPage + 2,
      )
      ram.set(
        Array.from({ length: 300 }, () => (isOnScreen ? small() : data >> 8)),
        data - 150,
      )
      // The stack crosses a page in some rounds.
      ram.set([0xf8 + (round % 8), (data >> 8) - 1], zeroPage)
      if (isOnScreen) {
        ram[data - 8 + (round % 8) - 1] = round % 3 ? small() : 39
        ram[zeroPage]--
        cpu.a = small()
        call('_gotoxy')
      }
      if (/^l(add|sub)eq[a1]?$|ptr1idx/.test(name)) ram[at('ptr1') + 1] = data >> 8
      cpu.a = /^regswap/.test(name) ? 3 : isOnScreen ? small() : 1 + random(round % 2 ? 255 : 15)
      cpu.x = /^regswap/.test(name) ? random(3) : /idx$|i$/.test(name) ? data >> 8 : random(round % 4 ? 256 : 2)
      cpu.y = /^l(add|sub)eq[a1]?$/.test(name) ? data >> 8 : 3 + random(5)
      if (name === '_cputc' && round % 4 === 0) cpu.a = round % 8 ? 10 : 13
      const before = state()
      call(name)
      const after = state()
      kept = kept.filter((it) => before[it] === after[it])
    }
    return kept
  }
}

test.for([
  ['c64', C64, c64Firmware, helperNames],
  ['c128', C128, c128Firmware, []],
])(
  "on the %s, each helper keeps the registers that cc65's keeps",
  async ([target, Machine, roms, general], context) => {
    need(context, 'cl65', 'cc65')
    const onScreen = each(screenHelpers)
    const names = [...general, ...onScreen]
    const { ours, theirs, bytes, text } = workshop(context, {
      'all.s': `.forceimport __STARTUP__\n.export _main\n_main: jmp _main\n${[...names, ...cells].map((name) => `.forceimport ${name}${cells.includes(name) ? ':zp' : ''}\n`).join('')}`,
    })
    await ours(`cl65 -t ${target} -Ln ~ours.labels -o ~ours ~all.s`)
    theirs(`cl65 -t ${target} -Ln theirs.labels -o theirs all.s`)
    const [mine, reference] = ['ours', 'theirs'].map((file) =>
      observer(new Machine({ roms, program: { format: 'prg', bytes: bytes(file) } }), text(`${file}.labels`)),
    )
    const lost = names.flatMap((name) => {
      const kept = mine(name, onScreen.includes(name))
      const missing = reference(name, onScreen.includes(name)).filter((it) => !kept.includes(it))
      return missing.length > 0 ? [`${name}: ${missing.join(' ')}`] : []
    })
    // Debian's tosult00 does not look at its operand, and its cpeekc for the C128 gives a byte without clearing X.
    expect(lost).toEqual(target === 'c64' ? ['tosult00: Y sreg'] : ['_cpeekc: X'])
  },
)
