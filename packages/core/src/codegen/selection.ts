/** The state of instruction selection, and the steps that all its parts share. */
import type { Block, Instruction, IrFunction, Slot, Value } from '../ir/ir.ts'
import { isInstruction } from '../ir/values.ts'
import type { Facts } from '../opt/facts.ts'
import type { Cell } from './cells.ts'
import { type Branch, Code, type CodeBlock, type Details, op } from './code.ts'
import {
  type Access,
  type Byte,
  type CellOperand,
  cellOf,
  immediate,
  inCell,
  type Operand,
  type Place,
} from './operands.ts'

export function frameSymbol(functionName: string): string {
  return `${functionName}:frame`
}

/** A value is a list of bytes, so that widening, narrowing and shifting by eight cost nothing. */
export class Selection {
  readonly code = new Code()
  readonly fn: IrFunction
  readonly facts: Facts
  block: CodeBlock
  /** Bytes at the start of the static frame that the slots take. */
  readonly slotBytes: number
  private readonly values = new Map<Value, readonly Byte[]>()
  private readonly blocks = new Map<Block, CodeBlock>()
  private readonly slotOffsets = new Map<Slot, number>()
  private readonly pointers = new Set<Value>()
  private readonly exposed = new Set<string>()

  constructor(fn: IrFunction, facts: Facts) {
    this.fn = fn
    this.facts = facts
    let offset = 0
    for (const slot of fn.slots) {
      this.slotOffsets.set(slot, offset)
      offset += slot.size
    }
    this.slotBytes = offset
    for (const block of fn.blocks) {
      this.blocks.set(block, this.code.newBlock())
      for (const instruction of block.instructions) this.noteAddresses(instruction)
    }
    this.block = this.code.blocks[0]
  }

  private noteAddresses({ op: kind, operands }: Instruction): void {
    const addresses = kind === 'copy' ? 2 : kind === 'load' || kind === 'store' || kind === 'fill' ? 1 : 0
    for (const [index, operand] of operands.entries()) {
      if (index < addresses) this.pointers.add(operand)
      else if (operand.op === 'global' || operand.op === 'slot') this.exposed.add(this.symbolOf(operand).symbol)
    }
  }

  private symbolOf(value: Value & { op: 'global' | 'slot' }): { symbol: string; offset: number } {
    if (value.op === 'global') return value
    return { symbol: frameSymbol(this.fn.name), offset: (this.slotOffsets.get(value.slot) ?? 0) + value.offset }
  }

  blockFor(block: Block): CodeBlock {
    return this.blocks.get(block) as CodeBlock
  }

  bytes(value: Value): readonly Byte[] {
    if (value.op === 'const')
      return Array.from({ length: value.width }, (_, index) => immediate(value.value >>> (8 * index)))
    if (!isInstruction(value)) {
      const { symbol, offset } = this.symbolOf(value)
      return (['low', 'high'] as const).map((part) => ({ kind: 'immediate', symbol, value: offset, part }))
    }
    let bytes = this.values.get(value)
    if (!bytes) {
      // Only a phi is asked for before it is defined.
      bytes = this.pointers.has(value) ? this.code.newPair().map(inCell) : this.temporaries(value.width)
      this.values.set(value, bytes)
    }
    return bytes
  }

  define(value: Instruction, bytes: readonly Byte[]): void {
    this.values.set(value, this.pointers.has(value) && value.op !== 'frame' ? this.pair(bytes) : bytes)
  }

  /** A copy that can be used as a pointer. */
  pair(bytes: readonly Byte[]): CellOperand[] {
    const pair = this.code.newPair().map(inCell)
    this.moveAll(pair, bytes)
    return pair
  }

  /** The byte at `address + offset + index`. */
  place(address: Value, offset: number, access: Access, index?: Byte): Place {
    const indexCell: Cell | undefined = index && (cellOf(index) ?? this.copy(index).cell)
    if (isInstruction(address)) {
      const [low, high] = this.bytes(address).map((byte) => cellOf(byte) as Cell)
      return { kind: 'indirect', low, high, offset, index: indexCell, access }
    }
    const memory = (symbol: string | undefined, at: number, zeroPage: boolean, exposed: boolean): Place => {
      return { kind: 'memory', symbol, offset: at, index: indexCell, access, zeroPage, exposed }
    }
    if (address.op === 'const') {
      const at = (address.value + offset) & 0xffff
      return memory(undefined, at, at < 0x100 && !index, true)
    }
    const { symbol, offset: start } = this.symbolOf(address)
    const facts = address.op === 'global' ? this.facts.variable(symbol) : undefined
    const exposed = this.exposed.has(symbol) || (facts?.exposed ?? false)
    return memory(symbol, start + offset, (facts?.zeroPage ?? false) && start >= 0, exposed)
  }

  emit(mnemonic: string, operand?: Operand, details?: Details): void {
    this.block.ops.push(op(mnemonic, operand, details))
  }

  temporaries(count: number): CellOperand[] {
    return Array.from({ length: count }, () => inCell(this.code.newCell()))
  }

  /** Stores A in a new cell. */
  keep(tiedTo?: Byte): CellOperand {
    const result = inCell(this.code.newCell())
    this.emit('sta', result, tiedTo?.kind === 'cell' ? { tiedTo: tiedTo.cell } : undefined)
    return result
  }

  copy(source: Operand): CellOperand {
    this.emit('lda', source)
    return this.keep()
  }

  move(target: Operand, source: Operand): void {
    this.emit('lda', source)
    this.emit('sta', target)
  }

  moveAll(targets: readonly Operand[], sources: readonly Operand[]): void {
    for (const [index, source] of sources.entries()) this.move(targets[index], source)
  }

  terminate(mnemonic: string, successors: CodeBlock[], details?: Details): void {
    this.emit(mnemonic, undefined, details)
    this.block.successors = successors
    for (const successor of successors) successor.predecessors.push(this.block)
  }

  /** Branches to `taken`, and goes on in `otherwise`. */
  branch(mnemonic: Branch, taken: CodeBlock, otherwise = this.code.newBlock()): void {
    this.terminate(mnemonic, [taken, otherwise])
    this.block = otherwise
  }

  /** Jumps to `next`, and goes on there. */
  continueIn(next = this.code.newBlock()): CodeBlock {
    this.terminate('jmp', [next])
    this.block = next
    return next
  }
}
