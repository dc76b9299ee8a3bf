/** A builder that knows C's variables and labels, and folds what is constant as it goes. */

import { Builder, newBlock } from '../../ir/builder.ts'
import type { BinaryOp, Block, IrFunction, Slot, Value, Width } from '../../ir/ir.ts'
import { constant, evaluate, evaluateCast, globalAddress, slotAddress } from '../../ir/values.ts'
import type { Span } from '../../source/source-file.ts'
import type { Entity, FunctionBody, Label } from '../tree.ts'
import { alignmentOf, sizeOf } from '../types.ts'
import { dataTypeOf } from './data-types.ts'
import type { ModuleLowering } from './module.ts'
import { Namer } from './namer.ts'
import { Outliner } from './outliner.ts'
import { sourceVariable } from './source-variables.ts'

export class Emitter extends Builder {
  readonly module: ModuleLowering
  readonly body: FunctionBody
  readonly outliner: Outliner
  /** The inputs of the `+=` or `++` that is being lowered. */
  updating: Record<'old' | 'operand', Value> = { old: constant(0, 2), operand: constant(0, 2) }
  /** Where a struct that does not fit in registers is returned. */
  resultAddress: Value | undefined
  readonly slots = new Map<Entity, Slot>()
  /** The labels of switches, each as it is written. */
  readonly cases = new Map<Label, string>()
  /** The labels that inline assembly jumps to from another run. */
  readonly crossings: ReadonlySet<string>
  /** The registers have been given a value, which each later run of assembly starts with. */
  passesRegisters = false
  /** Where inline assembly counts on what C code happens to leave, with the names of what it reads. */
  readonly strayInputs: { readonly span: Span; readonly names: readonly string[] }[] = []
  /** How many instructions there were before the first statement. */
  prologueLength = 0
  private readonly labels = new Map<Label | string, Block>()
  private readonly shared = new Map<string, Value>()
  private readonly namer = new Namer()
  private readonly order: Block[] = [this.block]

  constructor(fn: IrFunction, body: FunctionBody, module: ModuleLowering, crossings: ReadonlySet<string>) {
    super(fn)
    this.crossings = crossings
    this.body = body
    this.outliner = new Outliner(fn)
    this.module = module
  }

  variable(entity: Entity, size = sizeOf(entity.type)): Value {
    if (entity.storage !== 'automatic') return globalAddress(this.module.use(entity, this.span))
    // cc65's own `va_start` finds the unnamed arguments from the address of the last named one.
    if (
      entity.addressTaken &&
      this.body.type.variadic &&
      entity === this.body.parameters.at(-1) &&
      size <= 4 &&
      size !== 3
    )
      return this.emit({ op: 'arguments' }, 2)
    const slack = Math.max(entity.alignment ?? 1, alignmentOf(entity.type)) - 1
    let slot = this.slots.get(entity)
    if (!slot) {
      const type = entity.name[0] === '.' || slack ? undefined : dataTypeOf(entity.type)
      // A buffer that is one short for its string's zero does no harm under cc65 if its neighbour is done with.
      const spare = entity.holdsString ? 1 : 0
      slot = { name: this.namer.unique(entity.name), size: size + slack + spare, type }
      this.slots.set(entity, slot)
      this.fn.slots.push(slot)
      if (type) this.module.module.variables?.set(slot, sourceVariable(entity))
    }
    return slack ? this.binary('and', slotAddress(slot, slack), constant(~slack, 2)) : slotAddress(slot)
  }

  /** Calls a routine of the runtime. */
  routine(name: string, result: Width | 0, ...values: Value[]): Value {
    const parameters = values.map(({ width }) => width as Width)
    const callee = globalAddress(this.module.useRoutine(name, this.span))
    return this.call(callee, { parameters, result, signedResult: false, convention: 'fastcall' }, values)
  }

  temporary(size: number): Value {
    const slot = { name: this.namer.unique('.temporary'), size }
    this.fn.slots.push(slot)
    return slotAddress(slot)
  }

  /** One temporary for all uses of `name`, of which none may begin before the last has ended. */
  sharedTemporary(name: string, size: number): Value {
    const address = this.shared.get(name) ?? this.temporary(size)
    this.shared.set(name, address)
    return address
  }

  override binary(op: BinaryOp, left: Value, right: Value): Value {
    if (op === 'add' && left.op === 'const' && right.op !== 'const') return this.binary(op, right, left)
    if (right.op !== 'const') return super.binary(op, left, right)
    const { value } = right
    if (value === 0 && /div|rem/.test(op)) return super.binary(op, left, right)
    if (left.op === 'const') return constant(evaluate(op, left.value, value, left.width), left.width)
    if (value === 0 && op !== 'mul' && op !== 'and') return left
    if (op === 'add' || op === 'sub') {
      const distance = op === 'add' ? value : -value
      if (left.op === 'global') return globalAddress(left.symbol, left.offset + distance)
      if (left.op === 'slot') return slotAddress(left.slot, left.offset + distance)
    }
    return super.binary(op, left, right)
  }

  override resize(value: Value, width: Width, isSigned: boolean): Value {
    if (value.op !== 'const') return super.resize(value, width, isSigned)
    return constant(evaluateCast(isSigned ? 'sext' : 'zext', value.value, value.width, width), width)
  }

  offset(address: Value, bytes: number): Value {
    return this.binary('add', address, constant(bytes, 2))
  }

  newBlock(): Block {
    return newBlock(this.fn)
  }

  /** A string is the name by which inline assembly knows a label. */
  blockOf(label: Label | string): Block {
    const key = typeof label !== 'string' && label.name ? `label@${label.name}` : label
    const block = this.labels.get(key) ?? this.newBlock()
    this.labels.set(key, block)
    return block
  }

  /** A jump that the source does not spell out belongs to the code before it, and after a label to no line at all. */
  jump(target: Block, span = this.block.instructions.at(-1)?.span): void {
    const outer = this.span
    this.span = span
    this.terminate({ op: 'jump' }, [], [target])
    this.span = outer
  }

  /** Goes on in `block`, after a terminator. */
  start(block: Block): void {
    this.block = block
    this.order.push(block)
  }

  /** Runs on into `block`. */
  enter(block: Block): void {
    this.jump(block)
    this.start(block)
  }

  /** Puts the blocks in the order of the source, which is the best first guess at a layout. */
  finish(): void {
    this.fn.blocks = this.order
  }
}
