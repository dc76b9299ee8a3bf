/** Gathers the compiled functions, the data that they use and their frames into the pieces of one object. */

import type { IrFunction, IrGlobal, IrModule } from '../ir/ir.ts'
import { jumpSize } from '../isa/opcodes.ts'
import { layoutOf } from '../object/data-type.ts'
import type { SafePoint } from '../object/object-file.ts'
import { reachableFrom } from '../opt/call-graph.ts'
import type { FunctionFacts } from '../opt/facts.ts'
import type { ProgramFacts } from '../opt/program-facts.ts'
import type { SafePoints } from '../opt/safe-points.ts'
import { isZeroPage, spareZeroPage, spareZeroPageSymbol, sreg } from './cells.ts'
import { placeOfCell } from './emit.ts'
import type { Generated } from './generate.ts'
import { asHandler, protectShared } from './interrupts.ts'
import { type Line, type Piece, relaxBranches, sizeOf, symbolsIn } from './lines.ts'
import { atSymbol } from './operands.ts'
import { frameSymbol } from './selection.ts'

export interface Compiled extends Generated, SafePoints {}

/** A definition that has not been compiled again gives the same piece, which the object writer then knows. */
const dataPieces = new WeakMap<IrGlobal, Piece>()
const functionPieces = new WeakMap<IrFunction, { code: readonly Line[]; addressTaken: boolean; piece: Piece }>()

function dataPiece(global: IrGlobal): Piece {
  const known = dataPieces.get(global)
  if (known) return known
  const { name, title, type, sourceName, bytes, size, local, segment, exported, span, zeroPage, alignment } = global
  const lines: Line[] = []
  let offset = 0
  const upTo = (end: number) => {
    if (end > offset)
      lines.push(bytes ? { kind: 'bytes', bytes: bytes.subarray(offset, end) } : { kind: 'space', size: end - offset })
  }
  for (const { offset: at, symbol, addend, part } of global.relocations.toSorted((a, b) => a.offset - b.offset)) {
    upTo(at)
    lines.push({ kind: 'address', operand: { symbol, offset: addend, part } })
    offset = at + (part === 'whole' ? 2 : 1)
  }
  upTo(size)
  const kind = global.constant ? 'constant' : 'variable'
  const atom = { kind, name, title, type, layout: layoutOf(type), sourceName, local } as const
  const piece = { atom, segment, exported, span, lines, zeroPage, alignment, symbols: [{ name, offset: 0 }] }
  dataPieces.set(global, piece)
  return piece
}

function functionPiece(
  fn: IrFunction,
  code: readonly Line[],
  { addressTaken }: FunctionFacts,
  points: SafePoints['points'],
): Piece {
  const known = functionPieces.get(fn)
  if (known?.code === code && known.addressTaken === addressTaken) return known.piece
  const { name, title, segment, exported, span } = fn
  const lines = [...relaxBranches(asHandler(fn, code))]
  const safePoints: SafePoint[] = []
  let offset = 0
  for (const line of lines) {
    if (line.kind === 'safePoint') safePoints.push({ name: line.name, offset, ...points[line.name] })
    offset += sizeOf(line)
  }
  // When a patch moves it, a jump must fit where it was.
  if (addressTaken && offset < jumpSize) lines.push({ kind: 'bytes', bytes: new Uint8Array(jumpSize - offset) })
  const atom = { kind: 'function', name, title, safePoints } as const
  const piece = { atom, segment, exported, span, lines, zeroPage: false, alignment: 1, symbols: [{ name, offset: 0 }] }
  functionPieces.set(fn, { code, addressTaken, piece })
  return piece
}

function scratchPiece(
  name: string,
  title: string,
  size: number,
  symbols: Piece['symbols'] = [{ name, offset: 0 }],
): Piece[] {
  const zeroPage = name === spareZeroPageSymbol
  const common = { segment: zeroPage ? 'ZEROPAGE' : 'BSS', zeroPage, alignment: 1, exported: false, symbols }
  return size === 0 ? [] : [{ ...common, atom: { kind: 'scratch', name, title }, lines: [{ kind: 'space', size }] }]
}

/** A frame lies above those of all that its function calls. Frames that an interrupt could use at once lie apart. */
function overlayFrames(facts: ProgramFacts, sizeOfFrame: (name: string) => number): Piece[] {
  const reach = new Map<string, ReadonlyMap<string, number>>()
  const sizes = new Map<string, number>()
  const frames: { name: string; context: string; offset: number }[] = []
  for (const component of facts.components) {
    const ends = new Map<string, number>()
    for (const callee of component.flatMap((name) => facts.callees(name))) {
      for (const [context, end] of reach.get(callee) ?? []) ends.set(context, Math.max(end, ends.get(context) ?? 0))
    }
    for (const name of component) {
      reach.set(name, ends)
      const context = facts.function(name)?.context
      if (context === undefined || sizeOfFrame(name) === 0) continue
      const offset = ends.get(context) ?? 0
      frames.push({ name, context, offset })
      ends.set(context, offset + sizeOfFrame(name))
      sizes.set(context, Math.max(offset + sizeOfFrame(name), sizes.get(context) ?? 0))
    }
  }
  const starts = new Map<string, number>()
  let total = 0
  for (const [context, size] of sizes) {
    starts.set(context, total)
    total += size
  }
  const symbols = frames.map(({ name, context, offset }) => ({
    name: frameSymbol(name),
    offset: (starts.get(context) ?? 0) + offset,
  }))
  return scratchPiece('hot65:frames', 'the static frames', total, symbols)
}

/** `compile` is asked for each function that is still called, or otherwise needed, after inlining. */
export function gatherPieces(module: IrModule, facts: ProgramFacts, compile: (name: string) => Compiled): Piece[] {
  const needed = reachableFrom(facts.roots, (name) => {
    if (module.functions.has(name)) return symbolsIn(compile(name).lines)
    return module.globals.get(name)?.relocations.map(({ symbol }) => symbol) ?? []
  })
  const functions = [...module.functions.values()].filter(({ name }) => needed.has(name))
  const isKept = (name: string) => needed.has(name) && module.functions.has(name)
  const pieces = functions.flatMap((fn) => {
    const about = facts.function(fn.name) as FunctionFacts
    const { lines, locals, points } = compile(fn.name)
    if (!about.interrupt) return [functionPiece(fn, lines, about, points), ...locals.map(dataPiece)]
    const tree = [...reachableFrom([fn.name], facts.directCallees)].filter(isKept)
    const cells = new Set(tree.flatMap((name) => compile(name).touches))
    // With the attribute, it also answers for the code that it calls and we cannot see.
    if (fn.interrupt) for (const cell of compile(fn.name).convention.clobbers.filter(isZeroPage)) cells.add(cell)
    if (fn.signature.result === 4) for (const cell of sreg) cells.delete(cell)
    const shared = [...cells].sort((a, b) => a - b).map((cell) => placeOfCell(cell, { symbol: '', offsets: new Map() }))
    for (const name of tree.filter((it) => facts.function(it)?.interruptible)) {
      for (let offset = 0; offset < compile(name).frameSize; offset++) shared.push(atSymbol(frameSymbol(name), offset))
    }
    const area = `${fn.name}:saved`
    const recurses = shared.length > 0 && reachableFrom(facts.directCallees(fn.name), facts.directCallees).has(fn.name)
    return [
      functionPiece(fn, protectShared(lines, shared, area, recurses), about, points),
      ...scratchPiece(area, `what ${fn.title} saves`, shared.length + +recurses),
    ]
  })
  const lastUsed = functions.reduce(
    (last, { name }) => Math.max(last, compile(name).convention.clobbers.at(-1) ?? 0),
    0,
  )
  return [
    ...scratchPiece(spareZeroPageSymbol, 'the zero page of locals', spareZeroPage.indexOf(lastUsed) + 1),
    ...pieces,
    ...[...module.globals.values()].filter(({ name }) => needed.has(name)).map(dataPiece),
    ...overlayFrames(facts, (name) => (isKept(name) ? compile(name).frameSize : 0)),
  ]
}
