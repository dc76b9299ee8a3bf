/** Reads and writes a program's variables by name. The player carries this file, so it loads nothing else. */
import type { Processor } from '../machine/computer.ts'

export type Value = number | Value[]
/** What a `long long`, or an array of them, is read as. */
export type BigValue = bigint | BigValue[]
/** What can be written: a `Value`, a `BigValue`, a typed array or a boolean. */
export type NewValue = number | bigint | boolean | ArrayLike<NewValue>

export interface Names {
  readonly symbols: Readonly<Record<string, number>>
  readonly types?: Readonly<Record<string, string>>
  /** Where something is now, if patches have moved it from where `symbols` has it. */
  readonly locate?: (address: number) => number
}

type Memory = Pick<Processor, 'ram' | 'peek' | 'poke'>

const typeSyntax = /^(const )?([iu](?:8|16|32|64)|float|bool)((?:\[\d+\])*)$/

function own<Item>(record: Readonly<Record<string, Item>> | undefined, name: string): Item | undefined {
  return record && Object.hasOwn(record, name) ? record[name] : undefined
}

function find({ symbols, types, locate }: Names, name: string, asType: string | undefined) {
  const home = own(symbols, name)
  if (home === undefined) {
    const qualified = Object.keys(types ?? {}).filter((it) => it.endsWith(`:_${name}`))
    if (qualified.length > 1) throw new Error(`'${name}' is ambiguous; use ${qualified.join(' or ')}`)
    throw new Error(`the program has no symbol '${name}'`)
  }
  // A C variable has several names, and its type is listed under one of them.
  const aliases = [
    name,
    name.replace(/^(.*:)?_/, ''),
    ...Object.keys(types ?? {}).filter((it) => it.endsWith(`.${name}`)),
  ]
  const declared = aliases.map((it) => (own(symbols, it) === home ? own(types, it) : undefined)).find(Boolean)
  const [, , scalar, lengths] = typeSyntax.exec(asType ?? declared ?? 'u8') ?? []
  if (!scalar) throw new TypeError(`'${asType}' is not a type such as u8, i16, u32, float, bool or u8[40]`)
  const isConstant = declared?.startsWith('const ')
  return {
    address: locate?.(home) ?? home,
    scalar,
    size: scalar === 'float' ? 4 : scalar === 'bool' ? 1 : Number(scalar.slice(1)) / 8,
    lengths: (lengths.match(/\d+/g) ?? []).map(Number),
    isConstant,
    // A C variable is in RAM even while a ROM is banked over it. Anything else may be a chip or a cartridge.
    isRam: declared !== undefined && !isConstant,
  }
}

const product = (lengths: readonly number[]) => lengths.reduce((all, length) => all * length, 1)

/** The bits that stand for `value` in an integer of `size` bytes. Either sign is taken, as C would convert it. */
export function bigIntegerBits(value: unknown, size: number, what: string): bigint {
  const isWhole = typeof value === 'bigint' || typeof value === 'boolean' || Number.isInteger(value)
  const number = isWhole ? BigInt(value as number) : undefined
  const span = 2 ** (8 * size)
  if (number === undefined || number < -span / 2 || number >= span)
    throw new RangeError(`${what} is an integer of ${8 * size} bits, and cannot hold ${value}`)
  if (typeof value === 'number' && !Number.isSafeInteger(value))
    throw new RangeError(`${value} may have been rounded; give ${what} a bigint`)
  return BigInt.asUintN(64, number)
}

/** The same for at most 4 bytes. */
export const integerBits = (value: unknown, size: number, what: string): number =>
  Number(BigInt.asUintN(32, bigIntegerBits(value, size, what)))

export function readVariable<Read extends Value | BigValue = Value>(
  memory: Memory,
  names: Names,
  name: string,
  type?: string,
): Read {
  const { address, scalar, size, lengths, isRam } = find(names, name, type)
  const view = new DataView(new ArrayBuffer(8))
  const read = (at: number, [length, ...inner]: number[]): unknown => {
    if (length !== undefined)
      return Array.from({ length }, (_, index) => read(at + index * size * product(inner), inner))
    for (let byte = 0; byte < size; byte++) view.setUint8(byte, isRam ? memory.ram[at + byte] : memory.peek(at + byte))
    if (scalar === 'float') return view.getFloat32(0, true)
    if (size === 8) return scalar === 'i64' ? view.getBigInt64(0, true) : view.getBigUint64(0, true)
    const spare = 32 - 8 * size
    return scalar[0] === 'i' ? (view.getInt32(0, true) << spare) >> spare : view.getUint32(0, true)
  }
  return read(address, lengths) as Read
}

/** Writes all of `value`, or else throws and writes none. A short array leaves the other elements as they are. */
export function writeVariable(memory: Memory, names: Names, name: string, value: NewValue, type?: string): void {
  const { address, scalar, size, lengths, isRam, isConstant } = find(names, name, type)
  if (isConstant) throw new TypeError(`${name} is const, so its value may be part of the code`)
  const writes: [address: number, byte: number][] = []
  const view = new DataView(new ArrayBuffer(8))
  const plan = (at: number, [length, ...inner]: number[], part: NewValue, what: string): void => {
    if (length !== undefined) {
      if (typeof part !== 'object' || !(part?.length <= length))
        throw new RangeError(`${what} takes an array of at most ${length} elements`)
      for (let index = 0; index < part.length; index++)
        plan(at + index * size * product(inner), inner, part[index], `${what}[${index}]`)
      return
    }
    if (scalar === 'bool') view.setUint8(0, part ? 1 : 0)
    else if (scalar !== 'float') view.setBigUint64(0, bigIntegerBits(part, size, what), true)
    else if (typeof part === 'number') view.setFloat32(0, part, true)
    else throw new RangeError(`${what} is a float, and cannot hold ${part}`)
    for (let byte = 0; byte < size; byte++) writes.push([at + byte, view.getUint8(byte)])
  }
  plan(address, lengths, value, name)
  for (const [at, byte] of writes) {
    if (isRam) memory.ram[at] = byte
    else memory.poke(at, byte)
  }
}
