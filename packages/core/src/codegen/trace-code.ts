/** Watches a traced function go through the back end, to say of each instruction where in the source it is. */
import type { Instruction, Value } from '../ir/ir.ts'
import { type Origin, originOf } from '../ir/origins.ts'
import { isInstruction } from '../ir/values.ts'
import { hasEffect } from '../opt/dead-code.ts'
import { type Cell, sp } from './cells.ts'
import type { CodeBlock, Op } from './code.ts'
import { byteIn, cellIn, type Fact, factOf, ValueLocations } from './locate-values.ts'
import { type Byte, sameOperand } from './operands.ts'
import type { Selection } from './selection.ts'
import { Sharing, type Way } from './trace-sharing.ts'

/** One byte of a value: a constant, or the cells that hold it, if any do. */
export type ByteHolders = (Byte & { kind: 'immediate' }) | readonly Cell[]

export interface SourcePoint {
  readonly op: Op
  readonly origin: Origin
  /** Where several paths share the instruction: its place in the source on each. */
  readonly ways?: readonly (Pick<SourcePoint, 'origin' | 'isKey'> & { readonly way: Way })[]
  /** It stores, calls, decides or returns, and so has not been moved from its place among the statements. */
  readonly isKey: boolean
  readonly hidesValues?: boolean
  /** Before the instruction, or with `calling`, while the routine that it calls runs. */
  holders(value: Value, calling: boolean): ByteHolders[]
}

type Place = Pick<SourcePoint, 'origin' | 'isKey' | 'ways' | 'hidesValues'>

const nowhere = ({ width }: Value): ByteHolders[] => Array.from({ length: width }, () => [])

/** Ways in which a new instruction may be like one that has gone, the surest first. */
const likenesses: ((a: Op, b: Op) => boolean)[] = [
  (a, b) => a.writesOperand && b.writesOperand && sameOperand(a.operand, b.operand),
  (a, b) => a.mnemonic === b.mnemonic && sameOperand(a.operand, b.operand),
  (a, b) => a.mnemonic === b.mnemonic || (a.writesOperand && a.operand === b.operand),
]

function indexOfLike(gone: readonly Op[], each: Op): number {
  const isLike = likenesses.find((test) => gone.some((it) => test(it, each)))
  return isLike ? gone.findIndex((it) => isLike(it, each)) : -1
}

export class CodeTracer {
  private readonly selection: Selection
  private readonly locations: ValueLocations
  private readonly places = new Map<Op, Place>()
  /** The number of each value's first byte. */
  private readonly numbers = new Map<Value, number>()
  private readonly definitions: { block: CodeBlock; at: number; facts: Fact[] }[] = []
  private readonly placed = new Map<CodeBlock, number>()
  private place: Place | undefined
  /** Each block's instructions after the last pass. */
  private earlier = new Map<CodeBlock, readonly Op[]>()
  private points = new Map<Op, SourcePoint>()
  private sharing: Sharing | undefined

  constructor(selection: Selection) {
    this.selection = selection
    this.locations = new ValueLocations(selection.code)
    selection.code.onRename = (rename, before, after) => this.rename(rename, before, after)
  }

  /** Call when an IR instruction has been selected. `blocks` are those that it may have added to. */
  selected(instruction: Instruction | undefined, blocks: readonly CodeBlock[], isDefined: boolean): void {
    const origin = instruction && originOf(instruction)
    const isKey = !!instruction && hasEffect(instruction) && instruction.op !== 'jump'
    this.place = origin ? { origin, isKey } : this.place && { ...this.place, isKey: false }
    for (const block of blocks) {
      for (const each of block.ops.slice(this.placed.get(block))) if (this.place) this.places.set(each, this.place)
      this.placed.set(block, block.ops.length)
    }
    if (!instruction || !(isDefined || instruction.op === 'phi')) return
    const first = this.numbers.size * 4
    this.numbers.set(instruction, first)
    const { block } = this.selection
    const facts = this.selection
      .bytes(instruction)
      .flatMap((byte, at) => (byte.kind === 'cell' ? factOf(byte.cell, first + at) : []))
    if (instruction.op !== 'frame') this.definitions.push({ block, at: block.ops.length, facts })
  }

  /** What has no origin at the start of a block goes on from a way in, and not from the block selected last. */
  startBlock(way: CodeBlock | undefined): void {
    const last = way?.ops.at(-1)
    this.place = last && this.places.get(last)
  }

  /** Call after selection, and after each pass. */
  settle(): void {
    for (const { block, at, facts } of this.definitions.splice(0)) this.locations.holdBefore(block.ops[at], facts)
    this.placeNewCode(false)
    this.locations.settle()
  }

  /** Call before a pass that lets paths share instructions. The pass tells the result what it drops, and for what. */
  startSharing(): Sharing['share'] {
    this.sharing = new Sharing(this.selection.code)
    return this.sharing.share
  }

  /** As `settle`, after a pass that lets several paths share instructions, whose variables are then no one path's. */
  settleShared(): void {
    for (const [kept, uses] of this.sharing?.ways() ?? []) {
      const ways = uses.flatMap(({ original, way }) => {
        const place = this.places.get(original)
        return place ? { ...place, way } : []
      })
      if (ways.length > 0) this.places.set(kept, { ...ways[0], ways, hidesValues: true })
      this.locations.forget(kept)
    }
    this.settle()
  }

  /** Call once cells have their places, before the code that saves and restores them is added. */
  fixPoints(): void {
    const facts = this.locations.everywhere()
    for (const { ops } of this.selection.code.blocks) {
      let isPushing = false
      let hasLeft = false
      for (const each of ops) {
        const place = this.places.get(each)
        const held = facts.get(each) ?? []
        const stack = isPushing ? undefined : sp
        const holders = (value: Value, calling: boolean) =>
          calling
            ? this.holdersOf(value, each.details.reenters ? [] : held, each.writes)
            : this.holdersOf(value, held, [], stack)
        if (place)
          this.points.set(each, { ...place, op: each, holders: place.hidesValues || hasLeft ? nowhere : holders })
        if (each.mnemonic === 'jsr' && each.writes.includes(sp[0])) isPushing = !!each.details.pure
        hasLeft ||= each.mnemonic === 'leave'
      }
    }
  }

  /** For the finished code. */
  finish(): ReadonlyMap<Op, SourcePoint> {
    this.placeNewCode(true)
    for (const [each, place] of this.places)
      if (!this.points.has(each)) this.points.set(each, { ...place, op: each, holders: nowhere })
    return this.points
  }

  private holdersOf(
    value: Value,
    facts: Iterable<Fact>,
    lost: readonly Cell[],
    stack?: readonly Cell[],
  ): ByteHolders[] {
    const first = this.numbers.get(value)
    if (value.op === 'frame') return [0, 1].map((at) => (stack ? [stack[at]] : []))
    const hasPlace =
      value.op === 'slot' ? this.selection.fn.slots.includes(value.slot) : !isInstruction(value) || first !== undefined
    if (!hasPlace) return nowhere(value)
    return this.selection.bytes(value).map((byte, at) => {
      if (byte.kind === 'immediate') return byte
      const cells = [...facts].filter((fact) => byteIn(fact) === (first as number) + at).map(cellIn)
      return cells.filter((cell) => !lost.includes(cell))
    })
  }

  private rename(rename: (cell: Cell) => Cell, before: readonly Op[], after: readonly Op[]): void {
    for (const [at, old] of before.entries()) {
      this.locations.rename(old, after[at], rename)
      const place = this.places.get(old)
      if (place) this.places.set(after[at], place)
    }
  }

  /** A new instruction takes the place of a like one that has gone from between the same neighbours. */
  private placeNewCode(hidesValues: boolean): void {
    const { blocks } = this.selection.code
    const kept = new Set(blocks.flatMap(({ ops }) => ops))
    const neighbours = new Map<Op | CodeBlock, { ops: readonly Op[]; next: number }>()
    for (const [block, ops] of this.earlier) {
      neighbours.set(block, { ops, next: 0 })
      for (const [at, each] of ops.entries()) neighbours.set(each, { ops, next: at + 1 })
    }
    for (const block of blocks) {
      let { ops, next } = neighbours.get(block) ?? { ops: [], next: 0 }
      for (const [at, each] of block.ops.entries()) {
        const known = neighbours.get(each)
        if (known) ({ ops, next } = known)
        if (known || this.places.has(each)) continue
        let end = next
        while (end < ops.length && !kept.has(ops[end])) end++
        const gone = ops.slice(next, end)
        const like = indexOfLike(gone, each)
        const following = block.ops.slice(at).find((it) => this.places.has(it))
        const model = gone[Math.max(like, 0)] ?? following ?? block.ops[at - 1]
        // A step in place stands for the store at the end of what it replaces.
        const isKey = gone.some((it) => it.writesOperand && this.places.get(it)?.isKey) && each.writesOperand
        const place = this.places.get(model)
        if (place)
          this.places.set(each, {
            ...place,
            isKey: isKey || (place.isKey && gone.length > 0),
            hidesValues: hidesValues || place.hidesValues,
          })
        if (like >= 0) next += like + 1
      }
    }
    this.earlier = new Map(blocks.map((block) => [block, [...block.ops]]))
  }
}
