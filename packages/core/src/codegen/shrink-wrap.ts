import { joinBlocks } from './arrange-blocks.ts'
import { A, type Cell, isVirtual, registersAndFlags } from './cells.ts'
import { type Code, type CodeBlock, op } from './code.ts'
import { Liveness } from './liveness.ts'
import { inCell } from './operands.ts'

const longestCopiedReturn = 24

/**
 * Moves a recursive function's saving from its entry to where it first may call, so that the activations that
 * end the recursion, half of them or more, save nothing. It runs straight after selection.
 */
export function delaySaving(code: Code): void {
  const calling = code.blocks.filter(({ ops }) => ops.some(({ details }) => details.reenters))
  const { loops } = code
  const { dominators } = loops
  const [entry] = code.blocks
  let start = calling[0] ?? entry
  while (start !== entry && (loops.of(start) || !calling.every((block) => dominators.dominates(start, block))))
    start = dominators.parent(start)
  if (start === entry) return

  const region = new Set(code.blocks.filter((block) => dominators.dominates(start, block)))
  const exits = new Set([...region].flatMap(({ successors }) => successors.filter((next) => !region.has(next))))
  const live = new Liveness(code).before(start)
  if (registersAndFlags.some((cell) => live.has(cell))) return
  if ([...exits].some(({ successors, ops }) => successors.length > 0 || ops.length > longestCopiedReturn)) return
  const copies = new Map<CodeBlock, CodeBlock>([...exits].map((exit) => [exit, code.copyOf(exit)]))
  for (const block of region) block.successors = block.successors.map((next) => copies.get(next) ?? next)
  for (const copy of copies.values()) region.add(copy)

  // What the region uses is its own, so that none of the cells that it saves is written before they are saved.
  const outside = code.blocks.filter((block) => !region.has(block))
  const early = new Set(outside.flatMap(({ ops }) => ops.flatMap(({ writes }) => writes.filter(isVirtual))))
  const arrivals = new Set(code.arrivals.flat())
  const twins = new Map<Cell, Cell>()
  for (const cell of early) {
    const partner = code.partners.get(cell)
    if (arrivals.has(cell) || twins.has(cell)) continue
    if (!partner) twins.set(cell, code.newCell())
    else
      for (const [at, twin] of code.newPair().entries())
        twins.set((at === 0) === partner.isLow ? cell : partner.other, twin)
  }
  code.renameIn(region, (cell) => twins.get(cell) ?? cell)
  const enter = entry.ops.filter(({ mnemonic }) => mnemonic === 'enter')
  for (const block of outside)
    block.ops = block.ops.filter(({ mnemonic }) => mnemonic !== 'enter' && mnemonic !== 'leave')
  const handOver = live
    .bytes()
    .toSorted((a, b) => a - b)
    .flatMap((cell) => (twins.has(cell) ? [op('lda', inCell(cell)), op('sta', inCell(twins.get(cell) ?? A))] : []))
  start.ops.unshift(...enter, ...handOver)
  joinBlocks(code)
}
