import { newInstruction } from '../ir/builder.ts'
import { replaceUses, resolve } from '../ir/graph.ts'
import type { BinaryOp, CastOp, CompareOp, Instruction, IrFunction, Value } from '../ir/ir.ts'
import { constant, evaluateCast } from '../ir/values.ts'

export type Changed = boolean

/** Makes a pure instruction just before the one being visited. */
export type Emit = (op: BinaryOp | CompareOp | CastOp, width: number, ...operands: Value[]) => Value

/** Returns the value that replaces the instruction, the instruction itself if it was edited, or nothing. */
export type Visit = (instruction: Instruction, emit: Emit) => Value | 'remove' | undefined

/** Visits each instruction after its operands, phis apart. With `revisit`, what is emitted is visited too. */
export function rewrite(fn: IrFunction, visit: Visit, revisit = false): Changed {
  const replacements = new Map<Value, Value>()
  let changed = false
  let current: Instruction
  let kept: Instruction[] = []
  const emit: Emit = (op, width, ...operands) => {
    const made = newInstruction(fn, current.block, { op }, width, operands, current.span)
    const better = revisit ? visit(made, emit) : undefined
    if (better && better !== 'remove' && better !== made) return better
    kept.push(made)
    return made
  }
  for (const block of fn.blocks) {
    const { instructions } = block
    kept = []
    let emittedAmongPhis = false
    for (let at = 0; at < instructions.length; at++) {
      current = instructions[at]
      const { operands } = current
      if (replacements.size > 0) {
        for (let index = 0; index < operands.length; index++) operands[index] = resolve(operands[index], replacements)
      }
      const before = kept.length
      const result = visit(current, emit)
      emittedAmongPhis ||= current.op === 'phi' && kept.length > before
      changed ||= result !== undefined
      if (result === undefined || result === current) kept.push(current)
      else if (result !== 'remove') replacements.set(current, result)
    }
    block.instructions = emittedAmongPhis ? kept.sort((a, b) => +(b.op === 'phi') - +(a.op === 'phi')) : kept
  }
  replaceUses(fn, replacements)
  return changed
}

/** `value` cut or zero-extended to `width`. */
export function resize(emit: Emit, value: Value, width: number): Value {
  if (value.width === width) return value
  if (value.op === 'const') return constant(evaluateCast('zext', value.value, value.width, width), width)
  if (value.op === 'zext') return resize(emit, value.operands[0], width)
  return emit(width < value.width ? 'trunc' : 'zext', width, value)
}
