import { reversePostorder } from '../ir/dominators.ts'
import { Loops } from '../ir/loops.ts'
import { type Code, type CodeBlock, isBranch, op } from './code.ts'

const roundsPerLoop = 8
const deepestCounted = 5

function relink(code: Code, order: CodeBlock[]): void {
  code.blocks = order
  for (const block of order) block.predecessors = []
  for (const block of order) for (const next of block.successors) next.predecessors.push(block)
}

/** Joins each block to a successor that has no other way in, orders the blocks, and guesses how often each runs. */
export function joinBlocks(code: Code): void {
  relink(code, reversePostorder(code.blocks[0]))
  for (const block of code.blocks) {
    while (block.ops.at(-1)?.mnemonic === 'jmp' && block.successors[0].predecessors.length === 1) {
      const [next] = block.successors
      block.ops = block.ops.slice(0, -1).concat(next.ops)
      block.successors = next.successors
      next.ops = []
    }
  }
  relink(code, reversePostorder(code.blocks[0]))
  const loops = new Loops(code.blocks)
  code.loops = loops
  for (const block of code.blocks) {
    const everyRound = loops.of(block)?.latches.every((latch) => loops.dominators.dominates(block, latch)) ?? true
    block.weight = roundsPerLoop ** Math.min(loops.depth(block), deepestCounted) / (everyRound ? 1 : 2)
  }
}

/** Sends every edge past the blocks that only jump. */
export function skipEmptyBlocks(code: Code): void {
  const destination = (start: CodeBlock) => {
    if (start.ops.length > 1) return start
    const seen = new Set<CodeBlock>()
    let block = start
    while (block.ops.length === 1 && block.ops[0].mnemonic === 'jmp' && !seen.has(block)) {
      seen.add(block)
      block = block.successors[0]
    }
    return block
  }
  for (const block of code.blocks) {
    block.successors = block.successors.map(destination)
    if (isBranch(block.ops[block.ops.length - 1].mnemonic) && block.successors[0] === block.successors[1]) {
      block.ops.splice(-1, 1, op('jmp'))
      block.successors.pop()
    }
  }
  joinBlocks(code)
}

/** The order in memory: a loop's blocks together, and each block falling into its likelier successor. */
export function placeBlocks(code: Code): CodeBlock[] {
  const { loops } = code
  const order = reversePostorder(code.blocks[0], (block) => {
    const leaves = (next: CodeBlock) => +!(loops.of(block)?.blocks.has(next) ?? true)
    return block.successors.toSorted(
      (a, b) => leaves(a) - leaves(b) || +(a.predecessors.length > 1) - +(b.predecessors.length > 1) || a.id - b.id,
    )
  })
  // A loop that ends in a jump goes round quicker with that last block moved to its top, and entered by the branch.
  for (const { header, latches } of loops.all) {
    const latch = latches.findLast(({ successors }) => successors.length === 1)
    const at = latch ? order.indexOf(latch) : -1
    if (!latch || latch === header || at < order.indexOf(header)) continue
    const { successors } = order[at - 1]
    if (successors.length !== 2 || !successors.includes(latch) || !successors.includes(order[at + 1])) continue
    order.splice(at, 1)
    order.splice(order.indexOf(header), 0, latch)
  }
  return order
}
