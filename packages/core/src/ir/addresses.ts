/** What an address points into. */
import type { Immediate, Instruction, Slot, Value } from './ir.ts'
import { isInstruction, sameValue } from './values.ts'

export type Root = Extract<Immediate, { op: 'global' | 'slot' }>

/** The variable that `address` is an offset from, where that is plain to see. */
export function rootOf(address: Value, depth = 8): Root | undefined {
  if (address.op === 'global' || address.op === 'slot') return address
  if (depth === 0 || address.width !== 2) return undefined
  if (address.op === 'add') return rootOf(address.operands[1], depth - 1) ?? rootOf(address.operands[0], depth - 1)
  // The difference of two addresses points nowhere.
  return address.op === 'sub' && isNumber(address.operands[1]) ? rootOf(address.operands[0], depth - 1) : undefined
}

function isNumber({ op }: Value): boolean {
  return op === 'const' || op === 'zext' || op === 'sext' || op === 'shl' || op === 'mul'
}

export function objectOf(root: Root): string | Slot {
  return root.op === 'global' ? root.symbol : root.slot
}

/**
 * Whether `address` was made from an integer constant, and so may be a chip's register. The IR has no pointer type,
 * so a constant that is added counts as an address when it is too large for a usual offset.
 */
export function isFixedAddress(address: Value, depth = 4): boolean {
  if (address.op === 'const') return true
  if (depth === 0 || rootOf(address)) return false
  if (address.op === 'phi') return address.operands.some((it) => it.op === 'const' && it.value >= 0x100)
  if (address.op === 'sub') return isFixedAddress(address.operands[0], depth - 1) && isNumber(address.operands[1])
  if (address.op !== 'add' && address.op !== 'or') return false
  const [left, right] = address.operands
  if (right.op === 'const' && (left.op === 'zext' || (right.value >= 0x100 && right.value < 0xff00))) return true
  return address.operands.some((operand) => operand.op !== 'const' && isFixedAddress(operand, depth - 1))
}

/** An address as a base, absent for a plain number, plus a constant. */
export function splitOffset(address: Value): { base?: Value; offset: number } {
  if (address.op === 'const') return { offset: address.value }
  if (address.op === 'global' || address.op === 'slot')
    return { base: { ...address, offset: 0 }, offset: address.offset }
  const addend = address.op === 'add' ? address.operands[1] : undefined
  if (addend?.op === 'const') return { base: address.operands[0], offset: (addend.value << 16) >> 16 }
  return { base: address, offset: 0 }
}

/** An access that may be merged or moved, and whose first operand is all of its address. */
export function isPlain(access: Instruction & { op: 'load' | 'store' }): boolean {
  return !access.volatile && access.offset === undefined && !(access.op === 'load' && access.shared)
}

export interface Access {
  readonly address: Value
  readonly size: number
}

/** The memory that an instruction writes: none, a range, or anything. */
export function writtenBy(instruction: Instruction): Access | 'anything' | undefined {
  const [address, value] = instruction.operands
  if (instruction.op === 'store')
    return { address, size: instruction.offset === undefined ? value.width : 0x100 + value.width }
  if (instruction.op === 'copy' || instruction.op === 'fill') return { address, size: instruction.size }
  return instruction.op === 'call' || instruction.op === 'assembly' || instruction.op === 'safePoint'
    ? 'anything'
    : undefined
}

/** `isExposed` says whether a pointer of unknown origin may point into a variable. */
export function mayOverlap(a: Access, b: Access, isExposed: (root: Root) => boolean): boolean {
  const rootA = rootOf(a.address)
  const rootB = rootOf(b.address)
  if (rootA && rootB) {
    if (objectOf(rootA) !== objectOf(rootB)) return isExposed(rootA) && isExposed(rootB) && mayBeAliases(rootA, rootB)
  } else if (rootA ?? rootB) return isExposed((rootA ?? rootB) as Root)
  const first = splitOffset(a.address)
  const second = splitOffset(b.address)
  if (!first.base || !second.base || !sameValue(first.base, second.base)) return true
  return first.offset < second.offset + b.size && second.offset < first.offset + a.size
}

/** Assembly may give one place two names. */
function mayBeAliases(a: Root, b: Root): boolean {
  return a.op === 'global' && b.op === 'global' && !a.symbol.includes(':') && !b.symbol.includes(':')
}

/** The variables whose addresses `instruction` lets out of plain sight. */
export function exposedBy(instruction: Instruction): Root[] {
  const { op, operands } = instruction
  const kept = op === 'add' || op === 'sub' ? rootOf(instruction) : undefined
  const addressOperands = op === 'copy' ? 2 : op === 'load' || op === 'store' || op === 'fill' ? 1 : 0
  const roots: Root[] = []
  for (
    let index = op === 'call' && !isInstruction(operands[0]) ? 1 : addressOperands;
    index < operands.length;
    index++
  ) {
    const root = rootOf(operands[index])
    if (root && root !== kept) roots.push(root)
  }
  return roots
}
