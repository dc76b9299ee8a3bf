/** Writes the IR's text form, which `parse.ts` describes and reads. */
import type { Instruction, IrFunction, Signature, Value } from './ir.ts'

/** A value's short name. */
export function printValue(value: Value): string {
  if (value.op === 'const') return `${value.value}:${value.width}`
  if (value.op === 'global') return `@${value.symbol}${value.offset ? `+${value.offset}` : ''}`
  if (value.op === 'slot') return `&${value.slot.name}${value.offset ? `+${value.offset}` : ''}`
  return `%${value.id}`
}

const plainName = /^[\w./]+(?::[\w./]+)*$/

function printName(name: string): string {
  return plainName.test(name) ? name : JSON.stringify(name)
}

function printOperand(value: Value): string {
  if (value.op !== 'global' && value.op !== 'slot') return printValue(value)
  const base = value.op === 'global' ? `@${printName(value.symbol)}` : `&${printName(value.slot.name)}`
  if (value.offset === 0) return base
  return `${base}${value.offset > 0 ? '+' : ''}${value.offset}`
}

/** Every member but those `shownElsewhere`, so that one which the IR gains is printed with no change here. */
function printDetails(owner: object, shownElsewhere?: ReadonlySet<string>): string {
  let text = ''
  for (const name in owner) {
    if (shownElsewhere?.has(name)) continue
    const value = (owner as Record<string, unknown>)[name]
    if (value === true) text += ` ${name}`
    else if (value !== false && value !== undefined) text += ` ${name}=${JSON.stringify(value)}`
  }
  return text
}

const ofInstruction = new Set(['op', 'id', 'width', 'operands', 'block', 'span', 'signature'])
const ofSlot = new Set(['name'])
const ofSignature = new Set(['parameters', 'result'])
const ofUsualSignature = new Set([...ofSignature, 'convention'])

function printSignature(signature: Signature): string {
  const { parameters, result, convention } = signature
  const details = printDetails(signature, convention === 'fastcall' ? ofUsualSignature : ofSignature)
  const inside = `${parameters.join(', ')}${result ? ` -> ${result}` : ''}${details}`
  return `(${inside.trimStart()})`
}

function printInstruction(instruction: Instruction): string {
  const { op, id, width, operands } = instruction
  let text = width ? `  %${id}:${width} = ${op}` : `  ${op}`
  for (let index = 0; index < operands.length; index++) text += `${index ? ', ' : ' '}${printOperand(operands[index])}`
  if (instruction.op === 'call') text += ` ${printSignature(instruction.signature)}`
  return text + printDetails(instruction, ofInstruction)
}

/** All that decides a function's code, and nothing of its place in the source. */
export function printFunction(fn: IrFunction): string {
  const { exported, inline, optimise, registerSpace, interrupt } = fn
  const segment = fn.segment === 'CODE' ? undefined : fn.segment
  const details = printDetails({ exported, segment, inline, optimise, registerSpace, interrupt })
  const lines = [`function ${printName(fn.name)}${printSignature(fn.signature)}${details}`]
  for (const slot of fn.slots) lines.push(`  slot ${printName(slot.name)}${printDetails(slot, ofSlot)}`)
  for (const { id, predecessors, instructions, successors } of fn.blocks) {
    const sources = predecessors.map((block) => `b${block.id}`).join(', ')
    lines.push(sources ? `b${id}: from ${sources}` : `b${id}:`)
    for (const instruction of instructions) lines.push(printInstruction(instruction))
    if (successors.length > 0) lines[lines.length - 1] += ` -> ${successors.map((block) => `b${block.id}`).join(', ')}`
  }
  return lines.join('\n')
}
