import { joinBlocks } from './arrange-blocks.ts'
import { type Code, type CodeBlock, type Op, op } from './code.ts'
import { accessOf, sameOperand } from './operands.ts'

const fewestShared = 3
const mostCompared = 48

function isSame(a: Op, b: Op): boolean {
  if (
    a.mnemonic !== b.mnemonic ||
    a.details.guard !== b.details.guard ||
    a.details.lines ||
    a.details.safePoint ||
    b.details.safePoint
  )
    return false
  const sameOperands =
    a.operand === b.operand || (sameOperand(a.operand, b.operand) && accessOf(a.operand) === accessOf(b.operand))
  return sameOperands && `${a.reads}` === `${b.reads}` && a.mnemonic !== 'enter' && a.mnemonic !== 'arrive'
}

/** How many instructions the two end with alike, the terminator among them. */
function sharedLength(a: CodeBlock, b: CodeBlock): number {
  let length = 0
  while (
    length < Math.min(a.ops.length, b.ops.length) &&
    isSame(a.ops[a.ops.length - 1 - length], b.ops[b.ops.length - 1 - length])
  )
    length++
  return length
}

/** Where blocks end alike and go to the same place, keeps one copy of that end. It may cost a jump, so `hottest` limits it. */
export function mergeTails(code: Code, hottest: number, onShare?: (dropped: Op[], kept: Op[]) => void): void {
  const groups = new Map<CodeBlock | undefined, CodeBlock[]>()
  let merged = false
  for (const block of [...code.blocks]) {
    const { mnemonic } = block.ops[block.ops.length - 1]
    if ((mnemonic !== 'jmp' && mnemonic !== 'rts') || block.weight > hottest || block.ops.length < fewestShared)
      continue
    const others = groups.get(block.successors[0]) ?? []
    groups.set(block.successors[0], others)
    const lengths = others.map((other) => sharedLength(block, other))
    const length = Math.max(0, ...lengths)
    if (length < fewestShared + +(mnemonic === 'rts')) {
      if (others.length < mostCompared) others.push(block)
      continue
    }
    const other = others[lengths.indexOf(length)]
    const tail = Object.assign(code.newBlock(), { ops: other.ops.slice(-length), successors: other.successors })
    onShare?.(block.ops.slice(-length), tail.ops)
    for (const each of [block, other])
      Object.assign(each, { ops: [...each.ops.slice(0, -length), op('jmp')], successors: [tail] })
    others[others.indexOf(other)] = tail
    merged = true
  }
  if (merged) joinBlocks(code)
}
