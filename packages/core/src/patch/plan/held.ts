/** The addresses that the program holds, each corrected for the new build. */
import { noCell } from '../../machine/cells.ts'
import { type DataType, isRecord, type PointerData } from '../../object/data-type.ts'
import { evaluate } from '../formula.ts'
import { isPrebuilt } from '../image.ts'
import { nowhere } from '../layout.ts'
import { byPush, type Shadow } from '../track/shadow.ts'
import { Hint, type Input, Kind, tagBits, tagMask, untagged } from '../track/tags.ts'
import type { Frame } from './instant.ts'
import { type Doubt, isDoubt, type Relocation } from './relocation.ts'
import { isWritten, type Situation } from './situation.ts'

export interface Corrected extends Input {
  /** The cell of a high half's low half, in the running build. */
  readonly partner?: number
}

/** A way from where an address is held to what it leads to, as positions of the running build. */
export interface Lead {
  /** Nowhere if it is in no atom. */
  readonly holder: number
  readonly target: number
}

const stackPage = 0x100

/** The type of the pointer that starts at `offset` in a variable. */
function pointerAt(type: DataType | undefined, offset: number): PointerData | undefined {
  if (type?.kind === 'array') return pointerAt(type.element, offset % (type.element.size || 1))
  if (type?.kind === 'pointer') return offset === 0 ? type : undefined
  const field = type && isRecord(type) && type.kind === 'struct' && type.fields.findLast((it) => it.offset <= offset)
  return field ? pointerAt(field.type, offset - field.offset) : undefined
}

export class Held {
  /** By the cell that each is in now. One that cannot be corrected keeps its value, and is tagged as stale. */
  readonly cells = new Map<number, Corrected>()
  readonly registers: Record<'a' | 'x' | 'y', Input>
  /** By their addresses. */
  readonly chips = new Map<number, Input>()
  readonly leads: Lead[] = []
  /** By their stale tags, the doubts that stand in the way unless the program overwrites those bytes unread. */
  readonly doubts = new Map<number, Doubt>()
  private readonly situation: Situation
  private readonly relocation: Relocation
  private readonly next: Shadow
  private readonly frames: readonly Frame[]

  constructor(situation: Situation, relocation: Relocation, next: Shadow, frames: readonly Frame[]) {
    const { shadow, tracker, cpu, cells } = situation
    this.situation = situation
    this.relocation = relocation
    this.next = next
    this.frames = frames
    const tagged = this.liveCells()
    const paired = new Set<number>()
    const lone: number[] = []
    for (const cell of tagged) {
      const tag = shadow.tagAt(cell)
      const low = shadow.tags.kinds[tag] === Kind.high ? shadow.lowOf(cell, tag) : noCell
      if (low === noCell) lone.push(cell)
      else if (this.isChanged(cell) || this.isChanged(low)) this.correctPair(low, cell, tag, paired.has(low))
      if (low !== noCell) paired.add(low)
    }
    const singles = lone.filter((cell) => !paired.has(cell) && this.isChanged(cell))
    const inputs = (['a', 'x', 'y'] as const).map((name) => ({ byte: tracker[name], value: cpu[name] }))
    const lows = singles
      .filter((cell) => !this.isSpare(cell))
      .map((cell) => ({ byte: shadow.tagAt(cell), value: cells.get(cell) }))
    for (const cell of singles) {
      const input = { byte: shadow.byteAt(cell), value: cells.get(cell) }
      const isLow = shadow.tags.kinds[input.byte & tagMask] === Kind.low
      // A low half whose high half has been overwritten is most likely what is left of a pointer that has served.
      this.cells.set(cell, this.settle(input, this.single(input, [...lows, ...inputs]), isLow || this.isSpare(cell)))
      if (!isLow) this.lead(cell, input.byte)
    }
    const [a, x, y] = inputs.map((input) => this.settle(input, this.single(input, inputs), true))
    this.registers = { a, x, y }
    for (const [address, input] of tracker.memory.registers)
      this.chips.set(address, this.settle(input, this.relocation.byteOf(input), false))
  }

  /** Leaves out what lies beyond the tops of the two stacks, and the frames, which have been dealt with. */
  private liveCells(): number[] {
    const { shadow, cpu, cells, old, residence } = this.situation
    const dead = new Set<number>()
    for (let slot = 0; slot <= cpu.s; slot++) {
      const cell = cells.forRead(stackPage | slot)
      // A program may keep code or data at the far end of that page.
      if (shadow.writers[cell] === byPush) dead.add(cell)
    }
    for (const { stackAddress } of this.frames)
      for (const address of stackAddress === undefined ? [] : [stackAddress, stackAddress + 1])
        dead.add(cells.forRead(address))
    const pointer = old.image.stackPointer === undefined ? noCell : evaluate(old.image.stackPointer, old)
    const top = pointer === noCell ? 0 : cells.get(pointer) | (cells.get(pointer + 1) << 8)
    const stack = pointer === noCell ? untagged : shadow.tagAt(pointer)
    const isPopped = (cell: number) =>
      stack !== untagged && shadow.writers[cell] === stack && cell < top && residence.positionAt(cell) === nowhere
    return shadow.taggedCells().filter((cell) => !dead.has(cell) && !isPopped(cell))
  }

  /** What the linker put in an atom and the program has left alone comes from the new build. */
  private isChanged(cell: number): boolean {
    const { residence, shadow, old } = this.situation
    const position = residence.positionAt(cell)
    if (position === nowhere) return shadow.writers[cell] !== 0 || !shadow.isProgram[cell]
    return isWritten(this.situation, position) || old.atomAt(position).isBlank === true
  }

  /** Whether a cell most likely holds nothing that will be used again. */
  private isSpare(cell: number): boolean {
    const { residence, old } = this.situation
    const position = residence.positionAt(cell)
    if (position === nowhere) return false
    const atom = old.atomAt(position)
    const { local } = atom
    if (!local) return atom.kind === 'scratch' || isPrebuilt(atom)
    const frame = this.frames.find(({ from }) => old.atomAt(from).name === local.owner)
    return !frame || (!!frame.points && local.neededAt.length > 0 && !local.neededAt.includes(frame.points[0].name))
  }

  private correctPair(low: number, high: number, tag: number, isShared: boolean): void {
    const { cells, residence, old } = this.situation
    const address = cells.get(low) | (cells.get(high) << 8)
    const holder = residence.positionAt(low)
    const type = holder === nowhere ? undefined : pointerAt(old.atomAt(holder).type, old.offsetAt(holder))
    const shift = this.relocation.shiftOf(tag, address, type?.target)
    const isSpare = this.isSpare(high)
    const half = (cell: number, isHigh: boolean): Input => {
      const input = { byte: tag, value: cells.get(cell) }
      if (isDoubt(shift)) return this.settle(input, shift, isSpare)
      const word = address + shift.by
      if (!isHigh || shift.tag === untagged) return { byte: shift.tag, value: (word >> (isHigh ? 8 : 0)) & 0xff }
      return { byte: (shift.tag + 1) | ((Hint.known | (word & 0xff)) << tagBits), value: (word >> 8) & 0xff }
    }
    if (!isShared || high === low + 1) this.cells.set(low, half(low, false))
    this.cells.set(high, { ...half(high, true), partner: low })
    this.lead(high, tag, address)
  }

  /** A high half with no partner has only its hint, so it must come out the same with any low half that could be its. */
  private single(input: Input, others: readonly Input[]): Input | Doubt {
    const { relocation } = this
    const result = relocation.byteOf(input)
    const tag = input.byte & tagMask
    if (isDoubt(result) || this.situation.shadow.tags.kinds[tag] !== Kind.high) return result
    const disagrees = ({ byte, value }: Input) => {
      const other = (byte & tagMask) === tag - 1 ? relocation.byteOf(input, value) : result
      return isDoubt(other) || other.value !== result.value
    }
    const reason = `${relocation.titleOf(tag)} must move, and the halves of an address in it could not be paired`
    return others.some(disagrees) ? { reason } : result
  }

  private settle({ value }: Input, result: Input | Doubt, isSpare: boolean): Input {
    if (!isDoubt(result)) {
      this.next.isWatched ||= this.next.tags.kinds[result.byte & tagMask] >= Kind.stale
      return result
    }
    // One that may be overlooked gets a tag of its own, though its reason is the same.
    const byte = this.next.tags.spoilt('stale', result.reason) + +isSpare
    if (!isSpare) this.doubts.set(byte, result)
    this.next.isWatched = true
    return { byte, value }
  }

  private lead(cell: number, tag: number, address?: number): void {
    const { residence, old, shadow } = this.situation
    const holder = residence.positionAt(cell)
    const isSpare = this.isSpare(cell)
    // A library keeps the handlers that it is given, though not its callers' data. Its zero page keeps nothing.
    const keepsCode = isSpare && isPrebuilt(old.atomAt(holder)) && !old.atomAt(holder).zeroPage
    if (isSpare && !keepsCode) return
    for (const word of shadow.tags.wordsIn(tag)) {
      for (const target of this.relocation.targetsOf(word, address)) {
        const { kind } = old.atomAt(target)
        if (!isSpare || kind === 'function' || kind === 'assembly')
          this.leads.push({ holder: isSpare ? nowhere : holder, target })
      }
    }
  }
}
