/** A paused program's variables, by name and type: what they hold, their parts, and changing them. */
import { hex } from '../machine/hex.ts'
import type { TypeEntry, VariableEntry } from './debug-map.ts'
import type { Frame, ProgramView } from './program-view.ts'
import { type FoundByte, findTerm, lost, numberIn } from './terms.ts'

type Bits = { readonly shift: number; readonly count: number }

/** Where an object's bytes are. `address` is known if they are in memory. */
interface Storage {
  readonly address?: number
  byteAt(offset: number): FoundByte
}

const everythingIntact = { registers: true, zeroPage: true, memory: true }
const longestString = 40

/** A C variable is in RAM even while a ROM is banked over it. Anything else may be a chip or a cartridge. */
function inMemory({ machine }: ProgramView, address: number, isRam: boolean): Storage {
  return {
    address,
    byteAt(offset) {
      const at = (address + offset) & 0xffff
      return { value: isRam ? machine.ram[at] : machine.peek(at), holders: [at] }
    },
  }
}

function parseNumber(text: string, type: TypeEntry): number | bigint {
  const [, sign, digits] = /^\s*([-+]?)\s*(.*?)\s*$/.exec(text) as string[]
  const spelling = digits.replace(/^\$/, '0x').replace(/^%/, '0b')
  const size = digits === '' ? Number.NaN : Number(spelling)
  if (Number.isNaN(size) || (type.kind !== 'float' && !Number.isInteger(size)))
    throw new RangeError(`'${text}' is not a number such as ${type.kind === 'float' ? '1.5' : '12, -3, $C0 or %1010'}`)
  const exact = type.kind === 'float' ? size : BigInt(/^(\d+|0[xb].*)$/i.test(spelling) ? spelling : size)
  return sign === '-' ? -exact : exact
}

/** Nothing unless they are all there. */
function bitsIn(bytes: readonly FoundByte[]): bigint | undefined {
  if (bytes.some(({ value }) => value === undefined)) return undefined
  return bytes.reduceRight((sum, { value = 0 }) => (sum << 8n) | BigInt(value), 0n)
}

/** A variable, or a part of one. It reads the machine afresh each time that it is asked. */
export class Variable {
  readonly name: string
  readonly type: TypeEntry
  private readonly view: ProgramView
  private readonly storage: Storage
  private readonly flags: { readonly constant: boolean; readonly isRam: boolean; readonly bits?: Bits }

  constructor(view: ProgramView, name: string, type: TypeEntry, storage: Storage, flags: Variable['flags']) {
    this.view = view
    this.name = name
    this.type = type
    this.storage = storage
    this.flags = flags
  }

  get address(): number | undefined {
    return this.storage.address
  }

  private get isScalar(): boolean {
    return !['array', 'record', 'opaque'].includes(this.type.kind)
  }

  private get bytes(): FoundByte[] {
    const { bits } = this.flags
    const length = bits ? (bits.shift + bits.count + 7) >> 3 : this.type.size
    return Array.from({ length }, (_, offset) => this.storage.byteAt(offset))
  }

  private get bits(): Bits {
    return this.flags.bits ?? { shift: 0, count: 8 * this.type.size }
  }

  /** For a float, its bits. */
  private get integer(): bigint | undefined {
    const whole = this.isScalar ? bitsIn(this.bytes) : undefined
    if (whole === undefined) return undefined
    const { shift, count } = this.bits
    const field = whole >> BigInt(shift)
    return this.type.kind === 'signed' ? BigInt.asIntN(count, field) : BigInt.asUintN(count, field)
  }

  /** Of a scalar that is all there. That of a `long long` may be rounded, where its `text` is not. */
  get value(): number | undefined {
    const { integer } = this
    if (integer === undefined) return undefined
    return this.type.kind === 'float' ? new Float32Array(Uint32Array.of(Number(integer)).buffer)[0] : Number(integer)
  }

  get isEditable(): boolean {
    return this.value !== undefined && !this.flags.constant && this.bytes.some(({ holders }) => holders.length > 0)
  }

  get text(): string {
    const { value, type } = this
    if (type.kind === 'opaque') return this.address === undefined ? '' : `at $${hex(this.address, 4)}`
    if (!this.isScalar) return this.summary()
    if (value !== undefined)
      return type.kind === 'pointer'
        ? `$${hex(value, 4)}`
        : String(type.kind === 'float' ? +value.toPrecision(8) : this.integer)
    const digits = this.bytes.map((byte) => (byte.value === undefined ? '??' : hex(byte.value, 2))).reverse()
    return digits.every((it) => it === '??') ? 'optimised away' : `$${digits.join('')}`
  }

  get partCount(): number {
    const { kind, size, members } = this.type
    const elementSize = this.element?.size ?? 0
    if (kind === 'pointer') return elementSize > 0 && this.value ? 1 : 0
    return members?.length ?? (elementSize > 0 ? Math.floor(size / elementSize) : 0)
  }

  /** An element, a member, or what a pointer points to. */
  part(index: number): Variable {
    const { view, storage, flags } = this
    const member = this.type.members?.[index]
    const type = member ? view.map.types[member.type] : (this.element as TypeEntry)
    if (this.type.kind === 'pointer')
      return new Variable(view, '*', type, inMemory(view, this.value ?? 0, false), { constant: false, isRam: false })
    const start = member?.offset ?? index * type.size
    const address = storage.address === undefined ? undefined : storage.address + start
    const inner = { address, byteAt: (offset: number) => storage.byteAt(start + offset) }
    return new Variable(view, member?.name ?? `[${index}]`, type, inner, { ...flags, bits: member?.bits })
  }

  /** Takes a number as C or ca65 writes it. Changes all of the variable, or else throws and changes none. */
  set(text: string): void {
    const { name, type, bytes } = this
    if (this.flags.constant) throw new TypeError(`${name} is const, so its value may be part of the code`)
    if (!this.isEditable) throw new TypeError(`the optimiser keeps ${name} nowhere that can be changed here`)
    const number = parseNumber(text, type)
    const { shift, count } = this.bits
    const span = 2 ** count
    if (type.kind !== 'float' && (number < -span / 2 || number >= span))
      throw new RangeError(`${name} has ${count} bits, and cannot hold ${number}`)
    const raw = typeof number === 'bigint' ? number : BigInt(new Uint32Array(Float32Array.of(number).buffer)[0])
    const old = bitsIn(bytes) as bigint
    const whole = old ^ (BigInt.asUintN(count, raw ^ (old >> BigInt(shift))) << BigInt(shift))
    this.store(bytes, whole)
    if (!this.flags.isRam || bitsIn(this.bytes) === whole) return
    this.store(bytes, old)
    throw new RangeError(`the optimiser keeps only a part of ${name} here, which cannot hold ${number}`)
  }

  private store(bytes: readonly FoundByte[], whole: bigint): void {
    const { machine } = this.view
    for (const [at, { holders }] of bytes.entries()) {
      const byte = Number(BigInt.asUintN(8, whole >> BigInt(8 * at)))
      for (const holder of holders) {
        if (typeof holder === 'string') machine.cpu[holder] = byte
        else if (this.flags.isRam) machine.ram[holder] = byte
        else machine.poke(holder, byte)
      }
    }
  }

  private get element(): TypeEntry | undefined {
    return this.view.map.types[this.type.element ?? -1]
  }

  private summary(): string {
    const shown: string[] = []
    for (let index = 0; index < this.partCount && shown.join().length < longestString; index++) {
      const part = this.part(index)
      const text = part.isScalar ? part.text.replace('optimised away', '?') : '{…}'
      shown.push(this.type.members ? `${part.name}: ${text}` : text)
    }
    return `{${[...shown, ...(shown.length < this.partCount ? ['…'] : [])].join(', ')}}`
  }
}

function variableOf(view: ProgramView, entry: VariableEntry, intact: Frame['intact']): Variable {
  const { name, constant, pieces = [] } = entry
  const flags = { constant, isRam: !constant }
  const address = entry.address && numberIn(findTerm(entry.address, view, intact))
  const memory = address === undefined ? undefined : inMemory(view, address, flags.isRam)
  const byteAt = (offset: number) => {
    const [start = 0, term] = pieces.find(([at, { bytes }]) => offset >= at && offset < at + bytes.length) ?? []
    return term ? findTerm(term, view, intact)[offset - start] : (memory?.byteAt(offset) ?? lost)
  }
  return new Variable(view, name, view.map.types[entry.type], { address, byteAt }, flags)
}

export function localsOf(view: ProgramView, { locals, intact }: Frame): Variable[] {
  return locals.map((index) => variableOf(view, view.map.variables[index], intact))
}

/** A global that the present loop keeps in a register is read from there. */
export function globalsOf(view: ProgramView, followsLoops = true): Variable[] {
  const { variables, globals } = view.map
  const point = followsLoops ? view.finder()(view.machine.cpu.pc).point : undefined
  const cached = point?.cached?.map((index) => variables[index]) ?? []
  return globals.map((index) => {
    const entry = variables[index]
    const current = cached.find(({ name, type }) => name === entry.name && type === entry.type)
    return variableOf(view, current ?? entry, everythingIntact)
  })
}
