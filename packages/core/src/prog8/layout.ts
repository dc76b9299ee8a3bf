/** A program's memory map, as a cfg, from its directives, its tags and its blocks' addresses. */
import { linkConstant } from '../c/constants.ts'
import type { Entity } from '../c/tree.ts'
import { sizeOf } from '../c/types.ts'
import type { Platform, Prog8Memory } from '../platforms/platform.ts'
import { targets } from '../platforms/table.ts'
import { contains, type Range } from '../source/ranges.ts'
import type { Span } from '../source/source-file.ts'
import { fail } from './failure.ts'
import type { AssemblyText, Program } from './program.ts'
import { addressOf, assigned, at, displaced, done, named, number } from './tree.ts'
import { ubyte } from './types.ts'

interface Machine extends Prog8Memory {
  readonly basicStart: number
}

/** Fails for a platform that does not say where Prog8 may go. */
export function machineOf({ name, basicStart, prog8 }: Platform, span: Span): Machine {
  if (prog8 && basicStart !== undefined) return { ...prog8, basicStart }
  const supported = [...targets.values()].filter((it) => it.prog8).map((it) => it.name)
  return fail(span, `Prog8 is not supported for ${name}; use ${supported.join(', ')}`)
}

const runtimeZeroPage = 26
const stackSize = 0x100
const hex = (value: number) => `$${value.toString(16).toUpperCase()}`

interface Area {
  start: number
  size: number
}

function freeZeroPage({ sources: { settings } }: Program, machine: Machine): Area[] {
  const { zeropage = 'kernalsafe', zpallowed, zpreserved } = settings
  const modes: Partial<Record<string, readonly Range[]>> = machine.zeroPage
  // Under `dontuse`, the compiler's own code has what is free under `basicsafe`.
  const ranges = modes[zeropage] ?? machine.zeroPage.basicsafe
  const areas: Area[] = []
  for (let address = 0; address < 0x100; address++) {
    const isIn = (list: typeof zpallowed) => list.some(([first, last]) => address >= first && address <= last)
    const isAllowed = zpallowed.length === 0 || isIn(zpallowed)
    if (!ranges.some((range) => contains(range, address)) || isIn(zpreserved) || !isAllowed) continue
    const last = areas.at(-1)
    if (last && last.start + last.size === address) last.size++
    else areas.push({ start: address, size: 1 })
  }
  return areas.sort((a, b) => a.size - b.size)
}

/** Nothing is loaded into zero page, so the program puts the first value there. */
function initialiseAtStart(program: Program, entity: Entity): void {
  const { span, initialiser, type } = entity
  const place = (offset: number, as = ubyte.c) => at(displaced(addressOf(named(entity, span)), offset), as)
  const zeros = Array.from({ length: sizeOf(type) }, (_, offset) => assigned(place(offset), number(0, ubyte.c, span)))
  const values = (initialiser?.parts ?? []).flatMap(({ offset, value }) =>
    linkConstant(value) ? assigned(place(offset, value.type), value) : [],
  )
  program.startUp.unshift(...[...zeros, ...values].map(done))
  entity.initialiser = undefined
}

/** The first area is the compiler's. Each tagged variable that finds room has one of its own. */
function allotZeroPage(program: Program, machine: Machine, start: Span): Area[] {
  const { zeropage, spans } = program.sources.settings
  const free = freeZeroPage(program, machine)
  const own = free.at(-1)
  if (!own || own.size < runtimeZeroPage)
    fail(
      spans.zpallowed ?? spans.zpreserved ?? start,
      `this leaves no ${runtimeZeroPage} bytes in a row in zero page, which compiled code needs`,
    )
  if (zeropage === 'dontuse') free.splice(0, free.length, Object.assign(own, { size: runtimeZeroPage }))
  const areas = [own]
  for (const [entity, isRequired] of [...program.zeroPage].sort((a, b) => +b[1] - +a[1])) {
    const size = sizeOf(entity.type)
    const area = entity.alignment ? undefined : free.find((it) => it.size - (it === own ? runtimeZeroPage : 0) >= size)
    if (!area && isRequired) fail(entity.span, `there is no room in zero page for '${entity.name}'`)
    if (!area) continue
    area.size -= size
    entity.segment = `ZP_${areas.push({ start: area.start + area.size, size }) - 1}`
    entity.zeroPage = true
    initialiseAtStart(program, entity)
  }
  return areas
}

export interface Layout {
  readonly config: AssemblyText[]
  /** What `start.inc` must be told. */
  readonly start: string[]
}

export function layOut(program: Program, machine: Machine, span: Span): Layout {
  const { settings } = program.sources
  const { output = 'prg', address = machine.basicStart, memtop = machine.top, spans } = settings
  const hasLauncher = output === 'prg' && settings.launcher !== 'none'
  if (output === 'raw' && settings.launcher === 'basic') fail(spans.launcher, 'a BASIC launcher needs %output prg')
  if (hasLauncher && address !== machine.basicStart)
    fail(spans.address, `with a BASIC launcher, the address must be ${hex(machine.basicStart)}; add %launcher none`)
  if (address < 0x200) fail(spans.address, 'the address must be $200 or more')
  const top = settings.memtop === undefined && address >= memtop ? 0x10000 : memtop
  if (top - stackSize <= address) fail(spans.memtop ?? spans.address, 'this leaves no memory for the program')
  const areas = allotZeroPage(program, machine, span)
  const blocks = [...program.root.names.values()].flatMap((it) =>
    it.kind === 'block' && it.address !== undefined ? [{ ...it, address: it.address }] : [],
  )
  blocks.sort((a, b) => a.address - b.address)
  const early = blocks.find((it, index) => it.address <= (blocks[index - 1]?.address ?? address))
  if (early)
    fail(
      early.span,
      `a block at ${hex(early.address)} is not supported: it must lie above the program's start, and apart from other blocks`,
    )
  const end =
    blocks.some((it) => it.address >= top - stackSize) && settings.memtop === undefined ? 0x10000 : top - stackSize
  const zeroPageName = (index: number) => (index === 0 ? 'ZEROPAGE' : `ZP_${index}`)
  const here = (lines: string[], where = span) => lines.map((text) => ({ text, span: where }))
  const config = [
    ...here([`SYMBOLS { __STACKSIZE__: type = weak, value = ${stackSize}; }`, 'MEMORY {']),
    ...here(
      areas.map(
        ({ start, size }, index) =>
          `${index ? `ZP_${index}` : 'ZP'}: start = ${start}, size = ${size}, define = yes, file = "";`,
      ),
    ),
    ...here([`LOADADDR: start = ${address - 2}, size = 2;`]),
    ...here([`MAIN: start = ${address}, size = ${end - address}, define = yes;`], spans.memtop),
    ...here([
      '}',
      'SEGMENTS {',
      ...areas.map(
        (_, index) => `${zeroPageName(index)}: type = zp, load = ${index ? `ZP_${index}` : 'ZP'}, optional = yes;`,
      ),
    ]),
    ...here(['LOADADDR: type = ro, load = LOADADDR, optional = yes;']),
    ...here(
      ['EXEHDR', 'STARTUP', 'SPRITES', 'LOWCODE', 'CODE', 'RODATA'].map(
        (name) => `${name}: type = ${name === 'SPRITES' ? 'rw' : 'ro'}, load = MAIN, optional = yes;`,
      ),
    ),
    ...here(['KEPT', 'DATA', 'INIT'].map((name) => `${name}: type = rw, load = MAIN, optional = yes;`)),
    ...here(['ONCE: type = ro, load = MAIN, define = yes;']),
    ...blocks.flatMap((it) =>
      here([`${program.segmentOf(it, '')}: type = rw, load = MAIN, start = ${it.address}, optional = yes;`], it.span),
    ),
    ...here(['}', 'FEATURES {']),
    ...here(
      ['constructor', 'destructor', 'interruptor'].map((type) => {
        const name = type.toUpperCase()
        return `CONDES: type = ${type}, segment = RODATA, label = __${name}_TABLE__, count = __${name}_COUNT__${type === 'interruptor' ? ', import = __CALLIRQ__' : ''};`
      }),
    ),
    ...here(['}']),
  ]
  // Variables without a value take no room in the file, unless a block lies above the top of memory.
  const last = config.findIndex(({ text }) => (end > top ? text.startsWith('ONCE') : false) || text === 'FEATURES {')
  config.splice(
    end > top ? last + 1 : last - 1,
    0,
    ...here(['SAVED: type = bss, load = MAIN;', 'BSS: type = bss, load = MAIN, define = yes;']),
  )
  const start = [
    `HAS_LOAD_ADDRESS = ${+(output === 'prg')}`,
    `HAS_LAUNCHER = ${+hasLauncher}`,
    `KEEPS_HANDLER = ${+(settings.zeropage === 'basicsafe' || settings.zeropage === 'dontuse')}`,
    `STACK_TOP = ${top & 0xffff}`,
    '.macro each_zero_page_area action',
    ...areas.map(
      ({ start, size }, index) =>
        `action ${start}, ${size}, ${areas.slice(0, index).reduce((sum, it) => sum + it.size, 0)}`,
    ),
    '.endmacro',
    `ZERO_PAGE_USED = ${areas.reduce((sum, it) => sum + it.size, 0)}`,
    '.include "start.inc"',
  ]
  return { config, start }
}
