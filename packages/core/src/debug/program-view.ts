/** A debug map, laid over a machine whose code patches may have moved. */

import { type Decoded, decodingTable } from '../isa/decoding.ts'
import type { Computer } from '../machine/computer.ts'
import { hex } from '../machine/hex.ts'
import type { LiveProgram } from '../patch/live-program.ts'
import { type AtomEntry, type DebugMap, type Point, waysOf } from './debug-map.ts'
import { outermostSlot, type Trail } from './trail.ts'

export interface Place {
  readonly address: number
  readonly atom?: AtomEntry
  readonly atomIndex?: number
  readonly point?: Point
  /** Other lines share the instruction, and there is no telling which of them is running. */
  readonly isUnsure?: boolean
  /** Of the routine or variable, and how far into it the address is. With no name, the address in hex. */
  readonly name: string
  readonly offset: number
}

/** One function's activation. An inlined function has one too. */
export interface Frame {
  readonly title: string
  readonly address: number
  readonly file?: string
  readonly line?: number
  readonly isUnsure?: boolean
  /** An interrupt came while it ran. */
  readonly interrupted: boolean
  /** Of the map's `variables`. */
  readonly locals: readonly number[]
  /** Whether the registers, the zero page and its other memory still hold what this activation left there. */
  readonly intact: { readonly registers: boolean; readonly zeroPage: boolean; readonly memory: boolean }
}

/** What a call or an interrupt has started. `slot` is where on the stack its return address is. */
interface Routine {
  readonly address: number
  readonly slot: number
  readonly interrupted: boolean
}

interface PlacedPoint {
  readonly address: number
  readonly atomIndex: number
  readonly point: Point
}

const nothingIntact = { registers: false, zeroPage: false, memory: false }

export class ProgramView {
  /** Set by the `Execution` that runs the machine. */
  trail: Trail | undefined
  readonly map: DebugMap
  readonly machine: Computer
  readonly live: LiveProgram
  readonly decode: readonly Decoded[]
  private leaving: readonly PlacedPoint[] | undefined

  constructor(map: DebugMap, machine: Computer, live: LiveProgram) {
    this.map = map
    this.machine = machine
    this.live = live
    this.decode = decodingTable(map.cpu.startsWith('6502') ? '6502' : 'W65C02')
  }

  /** Good until the machine runs on, since overlays and banks come and go. */
  finder(): (address: number) => Place {
    const atomAt = this.live.atomFinder()
    return (address) => {
      const atomIndex = atomAt(address)
      const atom = this.map.atoms[atomIndex ?? -1] as AtomEntry | undefined
      const unnamed = { address, name: `$${hex(address, 4)}`, offset: 0 }
      if (!atom || atomIndex === undefined) return unnamed
      const base = this.live.addressOf(atomIndex)
      const offset = address - base
      const named = atom.names.findLast((it) => it.offset <= offset)
      const shared = atom.points.findLast((it) => it.offset <= offset)
      const [point, ...others] = shared ? (this.trail?.waysTo(shared, base) ?? waysOf(shared)) : []
      const isUnsure = others.some(({ sites }) => `${sites}` !== `${point.sites}`)
      const place = { ...unnamed, atom, atomIndex, point, isUnsure }
      return named ? { ...place, name: named.name, offset: offset - named.offset } : place
    }
  }

  /** The processor's stack, innermost first. */
  routines(pc = this.machine.cpu.pc): Routine[] {
    const frames = this.machine.cpu.callStack()
    // After a BRK, the instruction at fault is the one that seems to have been interrupted.
    if (pc !== this.machine.cpu.pc) frames.splice(0, frames.findIndex((it) => it.returnAddress === pc + 2) + 1)
    const callers = frames.map(({ kind, returnAddress }) => ({
      address: (kind === 'call' ? returnAddress - 3 : returnAddress) & 0xffff,
      interrupted: kind === 'interrupt',
    }))
    return [{ address: pc, interrupted: false }, ...callers].map((routine, depth) => ({
      ...routine,
      slot: (frames[depth]?.stackAddress ?? outermostSlot) & 0xff,
    }))
  }

  /** Innermost first. It has the functions that have ended in a jump to another too, if that was seen. */
  callStack(pc = this.machine.cpu.pc): Frame[] {
    const find = this.finder()
    const isPresent = pc === this.machine.cpu.pc
    const jumps = this.lastCalls()
    const inner: Place[] = []
    let handlerRuns = false
    const frames = this.routines(pc).flatMap(({ address, slot, interrupted }, depth) => {
      const place = find(address)
      handlerRuns ||= interrupted
      const memory = !inner.some(({ atom }) => atom === place.atom)
      const zeroPage = memory && !handlerRuns && inner.every(({ atom }) => atom?.savesCells === false)
      inner.push(place)
      const locals = depth === 0 || interrupted ? place.point?.locals : place.point?.localsInCall
      const own = this.framesAt(place, locals, { registers: depth === 0 && isPresent, zeroPage, memory })
      const left = (this.trail?.taken(jumps, slot) ?? []).filter((it) => it !== address).map(find)
      return [
        ...own.map((frame, at) => ({ ...frame, interrupted: interrupted && at === 0 })),
        ...left.flatMap((it) => (it.point?.leaves ? this.framesAt(it, undefined, nothingIntact) : [])),
      ]
    })
    return frames.slice(isPresent ? this.trail?.unentered : 0)
  }

  /** Each address at which a line may begin. */
  stops(): Iterable<PlacedPoint> {
    return this.points(({ stop }) => stop)
  }

  /** The address of each call that ends a function and is made as a jump. */
  lastCalls(): number[] {
    this.leaving ??= [...this.points(({ leaves }) => leaves)]
    return this.leaving.map(({ atomIndex, point }) => this.live.addressOf(atomIndex) + point.offset)
  }

  /** Each instruction that `wanted` holds for on some way through it. Overlays and banks may share an address. */
  private *points(wanted: (point: Point) => unknown): Iterable<PlacedPoint> {
    for (const [atomIndex, { points }] of this.map.atoms.entries()) {
      for (const point of points)
        if (waysOf(point).some(wanted))
          yield { address: this.live.addressOf(atomIndex) + point.offset, atomIndex, point }
    }
  }

  private framesAt(
    { address, name, point, isUnsure }: Place,
    locals: Point['locals'],
    intact: Frame['intact'],
  ): Frame[] {
    const common = { address, interrupted: false, isUnsure, intact }
    if (!point || point.sites.length === 0) return [{ ...common, title: name, locals: [] }]
    return point.sites.map((site, at) => {
      const { title, file, line } = this.map.sites[site]
      return { ...common, title, file: this.map.files[file].path, line, locals: locals?.[at] ?? [] }
    })
  }
}
