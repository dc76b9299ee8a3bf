import type { Instruction, IrFunction, Value } from './ir.ts'

export function printValue(value: Value): string {
  if (value.op === 'const') return `${value.value}:${value.width}`
  if (value.op === 'global') return `@${value.symbol}${value.offset ? `+${value.offset}` : ''}`
  if (value.op === 'slot') return `&${value.slot.name}${value.offset ? `+${value.offset}` : ''}`
  return `%${value.id}`
}

function printInstruction(instruction: Instruction): string {
  const { op, id, width, operands, block: _block, span: _span, ...rest } = instruction
  const details = Object.entries(rest)
    .filter(([, value]) => value !== false && value !== undefined)
    .map(([name, value]) => (value === true ? ` ${name}` : ` ${name}=${JSON.stringify(value)}`))
  return `  ${width ? `%${id}:${width} = ` : ''}${op} ${operands.map(printValue).join(', ')}${details.join('')}`
}

/** All that decides a function's code, and nothing of its place in the source. */
export function printFunction(fn: IrFunction): string {
  const lines = [
    `${fn.name} ${JSON.stringify([fn.signature, fn.segment, fn.exported, fn.inline, fn.optimise, fn.registerSpace, fn.interrupt, fn.slots])}`,
  ]
  for (const block of fn.blocks) {
    lines.push(`b${block.id}: from ${block.predecessors.map(({ id }) => `b${id}`).join(' ')}`)
    for (const instruction of block.instructions) lines.push(printInstruction(instruction))
    lines[lines.length - 1] += block.successors.map(({ id }) => ` b${id}`).join('')
  }
  return lines.join('\n')
}
