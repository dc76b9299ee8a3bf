import { isVirtual } from './cells.ts'
import type { Code, CodeBlock, Op } from './code.ts'
import { cellOf } from './operands.ts'

/** A pointer that is set before its loop holds zero page all through it. More would be pushed out of zero page. */
const mostHoisted = 24

/**
 * Sets the unchanging half of a pointer before its loop. The IR cannot: it has no value for half a pointer.
 * This runs straight after selection, while a cell that is written once holds the same byte wherever it is used.
 */
export function hoistPointerBytes(code: Code): void {
  if (code.partners.size === 0) return
  const writes = new Uint32Array(code.cellCount)
  for (const { ops } of code.blocks) for (const each of ops) for (const cell of each.writes) writes[cell]++
  const { loops } = code
  const parents = new Set(loops.all.map(({ parent }) => parent))
  for (const { header, blocks } of loops.all.filter((loop) => !parents.has(loop))) {
    const [entry, ...others] = header.predecessors.filter((block) => !blocks.has(block))
    const ops = [...blocks].flatMap((block) => block.ops)
    if (others.length > 0 || entry.successors.length > 1 || ops.some(({ isBarrier }) => isBarrier)) continue
    const changing = new Set(ops.flatMap((each) => each.writes))
    const isSteady = (load: Op, store: Op | undefined) => {
      const source = cellOf(load.operand)
      const target = cellOf(store?.operand)
      const isFixed =
        load.operand?.kind === 'immediate' || (source !== undefined && isVirtual(source) && !changing.has(source))
      return (
        load.mnemonic === 'lda' &&
        isFixed &&
        store?.mnemonic === 'sta' &&
        target !== undefined &&
        code.partners.has(target) &&
        writes[target] === 1
      )
    }
    const steadyIn = (block: CodeBlock) => block.ops.filter((each, at) => isSteady(each, block.ops[at + 1]))
    const hottestFirst = [...blocks].sort((a, b) => b.weight - a.weight)
    const chosen = new Set(hottestFirst.flatMap(steadyIn).slice(0, mostHoisted))
    for (const block of blocks) {
      for (let at = block.ops.length - 2; at >= 0; at--) {
        if (chosen.has(block.ops[at])) entry.ops.splice(-1, 0, block.ops[at], ...block.ops.splice(at + 1, 1))
      }
    }
  }
}
