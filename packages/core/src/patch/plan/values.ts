/** Reads and writes the numbers in a variable. */
import type { Move, Slot } from '../match/retype.ts'

function bitsAt(bytes: Uint8Array, { offset, type, bits }: Slot): bigint {
  const count = bits?.count ?? 8 * type.size
  const shift = bits?.shift ?? 0
  let value = 0n
  for (let at = Math.ceil((shift + count) / 8); at--; ) value = (value << 8n) | BigInt(bytes[offset + at] ?? 0)
  value >>= BigInt(shift)
  return type.kind === 'integer' && type.signed ? BigInt.asIntN(count, value) : BigInt.asUintN(count, value)
}

function putBits(bytes: Uint8Array, { offset, type, bits }: Slot, value: bigint): void {
  const shift = bits?.shift ?? 0
  for (let bit = 0; bit < (bits?.count ?? 8 * type.size); bit++) {
    const at = offset + ((shift + bit) >> 3)
    const mask = 1 << ((shift + bit) & 7)
    bytes[at] = (value >> BigInt(bit)) & 1n ? bytes[at] | mask : bytes[at] & ~mask
  }
}

const floatView = (bytes: Uint8Array, { offset }: Slot) => new DataView(bytes.buffer, bytes.byteOffset + offset, 4)

/** Whether a move leaves the bytes as they are. */
export function isPlainCopy({ from, to, renumbering }: Move): boolean {
  const isFloat = ({ type }: Slot) => type.kind === 'float'
  const becomesBool =
    to.type.kind === 'integer' && to.type.isBool && !(from.type.kind === 'integer' && from.type.isBool)
  const isSameSize = from.type.size === to.type.size || from.type.kind === 'union'
  return isSameSize && !renumbering && !from.bits && !to.bits && isFloat(from) === isFloat(to) && !becomesBool
}

/** Converts as C would. Gives what was found instead, if that was an enumerator that is gone, or none at all. */
export function convert(move: Move, source: Uint8Array, target: Uint8Array): string | undefined {
  const { from, to, renumbering } = move
  if (isPlainCopy(move)) {
    target.set(source.subarray(from.offset, from.offset + Math.min(from.type.size, to.type.size)), to.offset)
    return undefined
  }
  let value = from.type.kind === 'float' ? floatView(source, from).getFloat32(0, true) : bitsAt(source, from)
  if (renumbering) {
    const enumerator = renumbering.get(Number(value))
    if (enumerator?.value !== undefined) value = enumerator.value
    else if (enumerator) return enumerator.name
    // Zero is also what a variable starts as, and all ones is a common mark for nothing.
    else if (![0, -1, 0xff].includes(Number(value))) return `${value}`
  }
  if (to.type.kind === 'float') floatView(target, to).setFloat32(0, Number(value), true)
  else if (to.type.kind === 'integer' && to.type.isBool) putBits(target, to, Number(value) === 0 ? 0n : 1n)
  else putBits(target, to, typeof value === 'bigint' ? value : BigInt(Number.isFinite(value) ? Math.trunc(value) : 0))
  return undefined
}

export function isSameValue(a: Uint8Array, first: Slot, b: Uint8Array, second: Slot): boolean {
  return bitsAt(a, first) === bitsAt(b, second)
}

export function putInteger(bytes: Uint8Array, slot: Slot, value: number): void {
  putBits(bytes, slot, BigInt(value))
}
