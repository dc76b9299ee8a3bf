/**
 * An image made ready to be looked into. A **position** numbers every byte of every atom in one row, with one more
 * after each atom for its end.
 */
import { type Cells, noCell } from '../machine/cells.ts'
import { storeValue } from '../object/operators.ts'
import type { Routine } from '../object/outline.ts'
import { gather } from '../source/lists.ts'
import { type Addresses, evaluate, type Place } from './formula.ts'
import { type Fixup, type Image, type ImageAtom, lastAtOrBefore } from './image.ts'
import { type Decoded, instructionsFor, isBranch } from './instructions.ts'

/** The position of nothing. */
export const nowhere = -1

/** An instruction of assembly, or the data from one label or instruction to the next. Its bounds are positions. */
export interface Token {
  readonly start: number
  readonly end: number
  /** The hash of its source line, for an instruction. */
  readonly line?: number
}

export const sizeOf = ({ start, end }: Token): number => end - start
export const isInstruction = ({ line }: Token): boolean => line !== undefined

export class Layout implements Addresses {
  readonly image: Image
  readonly atoms: readonly ImageAtom[]
  readonly symbols: Image['symbols']
  readonly opcodes: readonly Decoded[]
  /** The first position of each atom, and then how many there are. */
  readonly starts: Int32Array
  /** By position, as they are linked. */
  readonly bytes: Uint8Array
  /** The first cell of each atom. */
  readonly cells: Int32Array
  readonly routines: ReadonlyMap<string, Routine>
  private readonly owners: Int32Array
  private readonly indexes: ReadonlyMap<string, number>
  private allInstructions: Token[] | undefined
  private readonly tokenLists: Token[][] = []
  private readonly fixupMaps: Map<number, Fixup>[] = []

  constructor(image: Image, cells: Cells) {
    const { atoms } = image
    this.image = image
    this.atoms = atoms
    this.symbols = image.symbols
    this.opcodes = instructionsFor(image.isCmos)
    this.starts = new Int32Array(atoms.length + 1)
    for (const [index, { size }] of atoms.entries()) this.starts[index + 1] = this.starts[index] + size + 1
    this.bytes = new Uint8Array(this.starts[atoms.length])
    this.owners = new Int32Array(this.bytes.length)
    this.cells = Int32Array.from(atoms, ({ space: { bank }, address, size }) => {
      const first = bank === undefined ? address : cells.inBank(bank, address)
      return first + size <= (bank === undefined ? 0x10000 : cells.count) ? first : noCell
    })
    for (const [index, { bytes, fixups }] of atoms.entries()) {
      const start = this.starts[index]
      this.owners.fill(index, start, this.starts[index + 1])
      for (let at = 0; at < bytes.length; at++) this.bytes[start + at] = bytes.charCodeAt(at)
      for (const { offset, size, value } of fixups) storeValue(this.bytes, start + offset, size, evaluate(value, this))
    }
    this.indexes = new Map(atoms.map(({ name }, index) => [name, index]))
    this.routines = new Map(gather(image.outlines, ({ routines }) => routines).map((it) => [it.name, it]))
  }

  place([, atom, offset]: Place): number {
    return this.atoms[atom]?.address + offset
  }

  indexOf(name: string): number | undefined {
    return this.indexes.get(name)
  }

  indexAt(position: number): number {
    return this.owners[position]
  }

  atomAt(position: number): ImageAtom {
    return this.atoms[this.owners[position]]
  }

  offsetAt(position: number): number {
    return position - this.starts[this.owners[position]]
  }

  addressAt(position: number): number {
    return this.atomAt(position).address + this.offsetAt(position)
  }

  cellAt(position: number): number {
    return this.cells[this.owners[position]] + this.offsetAt(position)
  }

  /** All of an atom. */
  extentOf(atom: number): Token {
    return { start: this.starts[atom], end: this.starts[atom + 1] - 1 }
  }

  /** The offset that a place was counted from. */
  anchorOf([, index, offset, anchor]: Place): number {
    const { marks, size } = this.atoms[index]
    if (anchor === undefined) return Math.min(Math.max(offset, 0), size)
    return anchor < 0 ? ~anchor : marks[anchor].offset
  }

  /** The position of what a place was counted from. */
  positionOf(place: Place): number {
    return place[1] < 0 ? nowhere : this.starts[place[1]] + this.anchorOf(place)
  }

  /** The fixup that starts at a position. */
  fixupAt(position: number): Fixup | undefined {
    const index = this.owners[position]
    this.fixupMaps[index] ??= new Map(this.atoms[index].fixups.map((fixup) => [fixup.offset, fixup]))
    return this.fixupMaps[index].get(position - this.starts[index])
  }

  fixupsIn({ start, end }: Token): readonly Fixup[] {
    const { fixups } = this.atomAt(start)
    const firstAfter = (position: number) => lastAtOrBefore(fixups, position - 1, ({ offset }) => offset) + 1
    const first = this.offsetAt(start)
    return fixups.slice(firstAfter(first), firstAfter(first + end - start))
  }

  decode(position: number): Decoded {
    return this.opcodes[this.bytes[position]]
  }

  /** The number in an instruction's operand. */
  operandAt(position: number): number {
    const { size, mode } = this.decode(position)
    const high = size === 3 && mode !== 'zeroPageRelative' ? this.bytes[position + 2] : 0
    return this.bytes[position + 1] | (high << 8)
  }

  /** Where a branch leads, if it is one and stays in its atom. */
  branchTargetAt(position: number): number {
    const decoded = this.decode(position)
    if (!isBranch(decoded)) return nowhere
    const next = position + decoded.size
    const target = next + ((this.bytes[next - 1] << 24) >> 24)
    return this.owners[target] === this.owners[position] ? target : nowhere
  }

  /** Anything but assembly with a source is one token. */
  tokensOf(index: number): readonly Token[] {
    this.tokenLists[index] ??= this.cut(index)
    return this.tokenLists[index]
  }

  /** Those of all the assembly that has a source. */
  instructions(): readonly Token[] {
    this.allInstructions ??= this.atoms.flatMap(({ instructions }, index) =>
      instructions ? this.tokensOf(index).filter(isInstruction) : [],
    )
    return this.allInstructions
  }

  /** Nothing at an atom's end. */
  tokenAt(position: number): Token | undefined {
    const tokens = this.tokensOf(this.owners[position])
    const token = tokens[lastAtOrBefore(tokens, position, ({ start }) => start)]
    return position < token?.end ? token : undefined
  }

  /** What the user calls the thing at a position. In assembly that is the last label of the outermost scope. */
  titleAt(position: number): string {
    const { kind, title, marks, file, segment, type } = this.atomAt(position)
    if (kind === 'constant' && title === 'string' && type?.kind === 'array') return 'a string'
    if (kind !== 'assembly') return title
    const before = marks.slice(0, lastAtOrBefore(marks, this.offsetAt(position), ({ offset }) => offset) + 1)
    const label = before.findLast(({ name }) => !/[@#]|^LOCAL-MACRO/.test(name))?.name
    return label?.split('::')[0] ?? (file ? `${segment} in ${file}` : title)
  }

  hasLabel(name: string): boolean {
    return this.atoms.some(({ marks }) => marks.some((mark) => mark.name === name))
  }

  private cut(index: number): Token[] {
    const { size, marks, instructions, lines = [] } = this.atoms[index]
    const first = this.starts[index]
    if (!instructions) return size > 0 ? [this.extentOf(index)] : []
    const tokens: Token[] = []
    let instruction = 0
    let mark = 0
    for (let offset = 0; offset < size; ) {
      while (instructions[2 * instruction] < offset) instruction++
      while (marks[mark]?.offset <= offset) mark++
      const isCode = instructions[2 * instruction] === offset && instructions[2 * instruction + 1] > offset
      const limit = Math.min(instructions[2 * instruction] ?? size, marks[mark]?.offset ?? size)
      const end = isCode ? instructions[2 * instruction + 1] : Math.max(limit, offset + 1)
      tokens.push({ start: first + offset, end: first + end, line: isCode ? lines[instruction] : undefined })
      offset = end
    }
    return tokens
  }
}
