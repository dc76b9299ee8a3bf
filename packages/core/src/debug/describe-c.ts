/** A traced C function's instructions, with their lines and the whereabouts of their variables. */
import { A, type Cell, X, Y } from '../codegen/cells.ts'
import { placeOfCell } from '../codegen/emit.ts'
import type { TracedCode } from '../codegen/generate.ts'
import type { Piece } from '../codegen/lines.ts'
import type { ByteHolders, SourcePoint } from '../codegen/trace-code.ts'
import type { Value } from '../ir/ir.ts'
import { type Activation, type Home, isComputable } from '../ir/origins.ts'
import type { SourceVariable } from '../ir/source-names.ts'
import { isInstruction } from '../ir/values.ts'
import { CodeGraph, type Placed, type Spot } from './code-graph.ts'
import type { ByteTerm, Holder, Point, Term, VariableEntry, Way } from './debug-map.ts'
import { stopsAmong } from './stops.ts'
import type { Tables } from './tables.ts'

export interface Surroundings {
  readonly tables: Tables
  readonly addresses: ReadonlyMap<string, number>
  readonly globals: ReadonlyMap<string, SourceVariable>
}

const registers = new Map<Cell, Holder>([
  [A, 'a'],
  [X, 'x'],
  [Y, 'y'],
])
const deepestTerm = 5

const isLost = (byte: ByteTerm) => Array.isArray(byte) && byte.length === 0

function inScope({ span, scopeEnd }: SourceVariable, { span: here }: Activation): boolean {
  return (
    span.file !== here.file ||
    (span.start <= here.start && (scopeEnd?.file !== here.file || here.start < scopeEnd.start))
  )
}

/** The variables at one instruction. */
class View {
  private readonly point: SourcePoint
  private readonly calling: boolean
  private readonly code: TracedCode
  private readonly around: Surroundings

  constructor(point: SourcePoint, calling: boolean, code: TracedCode, around: Surroundings) {
    this.point = point
    this.calling = calling
    this.code = code
    this.around = around
  }

  locals(): number[][] {
    return this.point.origin.activations.map((activation) =>
      activation.variables
        .filter((variable) => inScope(variable, activation))
        .sort((a, b) => a.span.start - b.span.start)
        .map((variable) => this.entry(variable, this.point.origin.homes.get(variable))),
    )
  }

  cachedGlobals(): number[] {
    return [...this.point.origin.homes].flatMap(([key, home]) => {
      const variable = typeof key === 'string' && this.around.globals.get(key)
      return variable ? this.entry(variable, home) : []
    })
  }

  private entry({ name, type, constant }: SourceVariable, home: Home | undefined): number {
    const { tables } = this.around
    return tables.variable({ name, type: tables.type(type), constant, ...this.whereabouts(home) })
  }

  private whereabouts(home: Home | undefined): Pick<VariableEntry, 'address' | 'pieces'> {
    const cached = home?.address?.op === 'global' ? this.point.origin.homes.get(home.address.symbol) : undefined
    const { address, pieces } = cached ?? home ?? {}
    return {
      address: address && this.term(address, []),
      pieces: pieces && [...pieces].map(([offset, value]) => [offset, this.term(value, [])]),
    }
  }

  /** `outer` are the values that are being worked out from this one. A value may stand for a part of itself. */
  private term(original: Value, outer: readonly Value[]): Term {
    const followed = this.code.trace.follow(original)
    const { value, exact } = outer.includes(followed.value) ? { value: original, exact: -1 } : followed
    const bytes = this.point.holders(value, this.calling).map((byte) => this.byteTerm(byte))
    const term = { bytes, exact: exact === -1 ? undefined : exact }
    const helps = isInstruction(value) && isComputable(value) && value.operands.length > 0
    if (!helps || !bytes.some(isLost) || outer.length >= deepestTerm) return term
    const operands = value.operands.map((operand) => this.term(operand, [...outer, value]))
    const isHopeless = operands.some((it) => !it.op && it.bytes.every(isLost))
    return isHopeless ? term : { ...term, op: value.op as Term['op'], operands }
  }

  private byteTerm(byte: ByteHolders): ByteTerm {
    const addressOf = (symbol = '', offset = 0) => (this.around.addresses.get(symbol) ?? Number.NaN) + offset
    if ('kind' in byte) {
      if (byte.symbol === undefined) return byte.value
      const address = addressOf(byte.symbol, byte.value)
      return Number.isNaN(address) ? [] : { address, part: byte.part ?? 'low' }
    }
    return byte.flatMap((cell) => {
      const place = registers.has(cell) ? undefined : placeOfCell(cell, this.code.frame)
      const holder = registers.get(cell) ?? addressOf(place?.symbol, place?.offset)
      return Number.isNaN(holder) ? [] : holder
    })
  }
}

export function pointsOfFunction({ lines, span, atom }: Piece, code: TracedCode, around: Surroundings): Point[] {
  const { tables } = around
  const graph = new CodeGraph(lines, code.points)
  const stops = stopsAmong(graph.spots)
  let sites = span ? [tables.site(atom.title, span)] : []
  const describe = (spot: Spot, { offset, line }: Placed): Point => {
    const { point } = spot
    if (!point) return { offset, sites }
    const { activations } = point.origin
    sites = activations.map(({ fn, span }) => tables.site(fn.title, span))
    const view = (calling: boolean) => new View(point, calling, code, around)
    const cached = view(false).cachedGlobals()
    return {
      offset,
      sites,
      calls: activations.length > 1 ? activations.slice(1).map(({ instruction }) => instruction.id) : undefined,
      stop: (stops.has(spot) && offset === spot.instructions[0].offset) || undefined,
      leaves: (line.mnemonic === 'jmp' && line.operand?.label === undefined) || undefined,
      locals: view(false).locals(),
      localsInCall: line.mnemonic === 'jsr' ? view(true).locals() : undefined,
      cached: cached.length > 0 ? cached : undefined,
    }
  }
  return graph.groups.flatMap((spots) =>
    spots[0].instructions.map((placed) => {
      const points = spots.map((spot) => ({ ...describe(spot, placed), ...spot.wayIn }))
      return spots[0].wayIn ? { ...points[0], ways: points as Way[] } : points[0]
    }),
  )
}
