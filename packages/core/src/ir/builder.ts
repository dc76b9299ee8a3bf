import type { Span } from '../source/source-file.ts'
import type { BinaryOp, Block, CompareOp, Instruction, IrFunction, Operation, Signature, Value, Width } from './ir.ts'

export function newBlock(fn: IrFunction): Block {
  const block: Block = { id: fn.nextId++, instructions: [], successors: [], predecessors: [] }
  fn.blocks.push(block)
  return block
}

type FieldOf<Union> = Union extends unknown ? keyof Union : never

/**
 * An instruction that belongs to `block` but is not yet in its list. Each has the fields of every operation, in one
 * order: the engine runs the passes much faster when all instructions have the same shape.
 */
export function newInstruction(
  fn: IrFunction,
  block: Block,
  operation: Operation,
  width: number,
  operands: Value[],
  span?: Span,
): Instruction {
  const given: Partial<Record<FieldOf<Operation>, unknown>> = operation
  const instruction: Record<FieldOf<Instruction>, unknown> = {
    op: operation.op,
    id: fn.nextId++,
    width,
    operands,
    block,
    span,
    index: given.index,
    volatile: given.volatile,
    shared: given.shared,
    offset: given.offset,
    size: given.size,
    signature: given.signature,
    safePoint: given.safePoint,
    lines: given.lines,
    name: given.name,
    cases: given.cases,
  }
  return instruction as Instruction
}

export function addEdge(from: Block, to: Block): void {
  from.successors.push(to)
  to.predecessors.push(from)
}

/** Appends instructions to a function, for a front end. Blocks that nothing reaches are fine. */
export class Builder {
  readonly fn: IrFunction
  block: Block
  /** Given to each instruction made from now on. */
  span: Span | undefined

  constructor(fn: IrFunction) {
    this.fn = fn
    this.block = newBlock(fn)
  }

  emit(operation: Operation, width: Width | 0, ...operands: Value[]): Instruction {
    const instruction = newInstruction(this.fn, this.block, operation, width, operands, this.span)
    this.block.instructions.push(instruction)
    return instruction
  }

  binary(op: BinaryOp, left: Value, right: Value): Value {
    return this.emit({ op }, left.width, left, right)
  }

  compare(op: CompareOp, left: Value, right: Value): Value {
    return this.emit({ op }, 1, left, right)
  }

  resize(value: Value, width: Width, isSigned: boolean): Value {
    if (value.width === width) return value
    return this.emit({ op: width < value.width ? 'trunc' : isSigned ? 'sext' : 'zext' }, width, value)
  }

  load(address: Value, width: Width, volatile = false): Value {
    return this.emit({ op: 'load', volatile }, width, address)
  }

  store(address: Value, value: Value, volatile = false): void {
    this.emit({ op: 'store', volatile }, 0, address, value)
  }

  call(callee: Value, signature: Signature, args: Value[]): Value {
    return this.emit({ op: 'call', signature }, signature.result, callee, ...args)
  }

  /** Ends the current block with a terminator. Set `block` before emitting more. */
  terminate(operation: Operation, operands: Value[], successors: Block[]): void {
    this.emit(operation, 0, ...operands)
    for (const successor of successors) addEdge(this.block, successor)
  }
}
