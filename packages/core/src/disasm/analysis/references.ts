/** Gives operands their labels and symbols, and makes a label wherever one is needed. */
import type { Annotations, Definition, Format, UserLabel } from '../project/annotations.ts'
import { sharedName } from '../project/dis65-names.ts'
import type { Layout } from './layout.ts'
import type { Access, OutsideSymbols } from './outside-symbols.ts'
import { addressIn, type Region, type Regions } from './regions.ts'
import { type Instruction, littleEndian } from './trace.ts'

export type UseKind = 'call' | 'jump' | 'branch' | 'read' | 'write' | 'modify' | 'data'

/** Anything that an operand can name. */
export interface Named {
  /** An automatic label has none until all its uses are known. */
  name: string
  readonly value: number
  readonly kind: 'label' | 'preLabel' | 'symbol' | 'variable'
  readonly offset?: number
  readonly user?: UserLabel
  readonly definition?: Definition
  readonly uses: { readonly from: number; readonly kind: UseKind }[]
}

export interface Reference {
  readonly to: Named
  readonly shift: number
}

export interface References {
  readonly labels: ReadonlyMap<number, Named>
  readonly preLabels: ReadonlyMap<Region, Named>
  /** Those that are used. */
  readonly symbols: readonly Named[]
  readonly variables: ReadonlyMap<number, readonly Named[]>
  /** By the offset of the instruction or data. */
  readonly operands: ReadonlyMap<number, Reference>
}

interface Inputs {
  readonly bytes: Uint8Array
  readonly annotations: Annotations
  readonly regions: Regions
  readonly layout: Layout
  readonly outside: OutsideSymbols
}

const farthestBehind = 3

function useBy({ decoded: { mnemonic, mode, reads, writes }, destination }: Instruction): UseKind {
  if (reads || writes)
    return mode === 'zeroPageRelative'
      ? 'branch'
      : !writes || /ndirect/.test(mode)
        ? 'read'
        : reads
          ? 'modify'
          : 'write'
  if (destination === undefined || mnemonic === 'per') return mnemonic[0] === 'j' ? 'read' : 'data'
  return mnemonic.startsWith('js') ? 'call' : mnemonic[0] === 'j' ? 'jump' : 'branch'
}

export function numberAt(bytes: Uint8Array, offset: number, { kind, length }: Format): number {
  return littleEndian(
    kind === 'big' ? bytes.slice(offset, offset + length).reverse() : bytes.subarray(offset),
    0,
    length,
  )
}

class Resolver implements References {
  readonly labels = new Map<number, Named>()
  readonly preLabels = new Map<Region, Named>()
  readonly variables = new Map<number, Named[]>()
  readonly operands = new Map<number, Reference>()
  private readonly inputs: Inputs
  private readonly byName = new Map<string, Named>()
  private readonly used = new Map<Definition, Named>()
  private inScope: Named[] = []
  private programBank = 0
  private dataBank: number | 'program' = 'program'

  constructor(inputs: Inputs) {
    const { annotations, regions, layout } = inputs
    this.inputs = inputs
    for (const [offset, user] of annotations.labels) {
      if (layout.starts[offset] !== offset) continue
      const value = regions.addressOf(offset)
      const label: Named = { name: user.name, value: value ?? 0, kind: 'label', offset, user, uses: [] }
      this.labels.set(offset, label)
      if (value !== undefined)
        this.byName.set(user.scope === 'shared' ? sharedName(user.name, offset) : user.name, label)
    }
    for (const region of regions.all) {
      const { preLabel: name, offset, parent } = region
      const value = parent && addressIn(parent, offset)
      if (!name || value === undefined || this.byName.has(name)) continue
      this.preLabels.set(region, { name, value, kind: 'preLabel', offset, uses: [] })
      this.byName.set(name, this.preLabels.get(region) as Named)
    }
  }

  get symbols(): Named[] {
    return [...this.used.values()]
  }

  run(): void {
    const { bytes, layout, regions, annotations } = this.inputs
    for (let offset = 0; offset < bytes.length; offset++) {
      if (layout.starts[offset] !== offset) continue
      this.enterTable(offset)
      const instruction = layout.instructions[offset]
      const format = layout.formats.get(offset)
      const kind = instruction ? useBy(instruction) : 'data'
      let reference: Reference | undefined
      if (instruction) this.followDataBank(instruction)
      const relocation = annotations.relocations.get(instruction ? offset + 1 : offset)
      if (format?.symbol) {
        const to = this.named(format.symbol.label)
        reference = to && { to, shift: format.symbol.shift }
      } else if (relocation && (!format || format.style === 'address')) {
        const to = this.at(offset, relocation.value, kind)
        reference = to && { to, shift: Math.max(0, relocation.shift) }
      } else if (format ? format.style === 'address' : instruction && !annotations.disregarded.has(offset)) {
        const bank = format?.length === 2 ? (regions.addressOf(offset) ?? 0) & 0xff0000 : 0
        const to = instruction
          ? this.operandOf(instruction, kind, !!format)
          : this.at(offset, bank + numberAt(bytes, offset, format as Format), kind)
        reference = to && { to, shift: 0 }
      }
      if (reference) this.operands.set(offset, reference)
      reference?.to.uses.push({ from: offset, kind })
    }
  }

  private symbol(definition: Definition | undefined): Named | undefined {
    if (definition && !this.used.has(definition))
      this.used.set(definition, {
        name: definition.name,
        value: definition.value,
        kind: 'symbol',
        definition,
        uses: [],
      })
    return definition && this.used.get(definition)
  }

  private named(name: string): Named | undefined {
    return this.byName.get(name) ?? this.symbol(this.inputs.outside.named(name))
  }

  /** A table's variables replace those of the same name, and those that they overlap. */
  private enterTable(offset: number): void {
    const table = this.inputs.annotations.variableTables.get(offset)
    if (!table) return
    const added = table.variables.map(
      (definition): Named => ({
        name: definition.name,
        value: definition.value,
        kind: 'variable',
        offset,
        definition,
        uses: [],
      }),
    )
    const clashes = (a: Definition, b: Definition) =>
      a.name === b.name || (a.isConstant === b.isConstant && a.value < b.value + b.width && b.value < a.value + a.width)
    if (table.clears) this.inScope = []
    for (const variable of added)
      this.inScope = [
        ...this.inScope.filter((it) => !clashes(it.definition as Definition, variable.definition as Definition)),
        variable,
      ]
    this.variables.set(offset, added)
  }

  /** `phk; plb` and `lda #bank; pha; plb` say what the 65816's data bank is, for the rest of the program's bank. */
  private followDataBank({ offset, decoded, address }: Instruction): void {
    const { annotations, layout } = this.inputs
    if (address >> 16 !== this.programBank) this.dataBank = 'program'
    this.programBank = address >> 16
    const push = layout.instructions[offset - 1]
    const load = layout.instructions[offset - 3]
    if (decoded.mnemonic === 'plb' && annotations.followsPlb) {
      if (push?.decoded.mnemonic === 'phk') this.dataBank = address >> 16
      else if (push?.decoded.mnemonic === 'pha' && load?.size === 2 && load.decoded.mode === 'immediateA')
        this.dataBank = load.operand
    }
    this.dataBank = annotations.dataBanks.get(offset) ?? this.dataBank
  }

  private operandOf(instruction: Instruction, kind: UseKind, isAddress: boolean): Named | undefined {
    const { offset, address, size, operand, destination, decoded } = instruction
    const { mode } = decoded
    const variable = (isStack: boolean) =>
      this.inScope.find(
        ({ definition: it }) => it?.isConstant === isStack && operand >= it.value && operand < it.value + it.width,
      )
    if (destination !== undefined) return this.at(offset, destination, kind)
    if (mode.startsWith('stack')) return variable(true)
    if (size === 1 || mode === 'blockMove' || (mode.startsWith('immediate') && !isAddress)) return undefined
    if (size === 2) return this.inside(offset, operand) ?? variable(false) ?? this.outsideAt(operand, kind)
    const isProgram = mode === 'absoluteIndirectX' || this.dataBank === 'program'
    const bank =
      size === 4 || mode === 'indirect' || mode === 'absoluteIndirectLong'
        ? 0
        : isProgram
          ? address >> 16
          : +this.dataBank
    return this.at(offset, bank * 0x10000 + operand, kind)
  }

  private at(from: number, address: number, kind: UseKind): Named | undefined {
    return this.inside(from, address) ?? this.outsideAt(address, kind)
  }

  private outsideAt(address: number, kind: UseKind): Named | undefined {
    const { outside, annotations } = this.inputs
    const access: Access = kind === 'write' ? kind : kind === 'modify' || kind === 'data' ? undefined : 'read'
    const exact = outside.at(address, access)
    const preLabel = [...this.preLabels.values()].find(({ value }) => value === address)
    const isBeforeTable = annotations.seeksNearby && address > 0xff && (address & 0xffff) < 0xffff
    return preLabel ?? this.symbol(exact ?? (isBeforeTable ? outside.at(address + 1, access) : undefined))
  }

  /** The user's label there or near by; or else a label on the item that holds the address. */
  private inside(from: number, address: number): Named | undefined {
    const { regions, layout, annotations } = this.inputs
    const target = regions.resolve(from, address)
    if (target === undefined) return undefined
    const seeks = annotations.seeksNearby && !layout.instructions[target]
    const distances = seeks ? [0, ...Array.from({ length: farthestBehind }, (_, at) => -1 - at), 1] : [0]
    const isNear = (by: number) => this.labels.get(target + by)?.user && regions.at(target + by) === regions.at(target)
    const near = distances.find(isNear)
    const offset = near === undefined ? layout.starts[target] : target + near
    if (!this.labels.has(offset))
      this.labels.set(offset, { name: '', value: address + offset - target, kind: 'label', offset, uses: [] })
    return this.labels.get(offset)
  }
}

const useLetters: Record<UseKind, string> = {
  call: 'S',
  jump: 'B',
  branch: 'B',
  write: 'W',
  modify: 'W',
  read: 'R',
  data: 'D',
}

function automaticName({ value, uses }: Named, style: Annotations['labelStyle']): string {
  const digits = value.toString(16).toUpperCase().padStart(4, '0')
  const letters = [...'SBWRD'].filter((letter) => uses.some(({ kind }) => useLetters[kind] === letter)).join('')
  return style === 'plain' ? `L${digits}` : `${style === 'annotated' ? letters[0] : letters}_${digits}`
}

export function resolveReferences(inputs: Inputs): References {
  const resolver = new Resolver(inputs)
  resolver.run()
  for (const label of resolver.labels.values()) label.name ||= automaticName(label, inputs.annotations.labelStyle)
  return resolver
}
