import { joinBlocks } from './arrange-blocks.ts'
import { type Cell, isVirtual } from './cells.ts'
import { type Code, op } from './code.ts'
import { Liveness } from './liveness.ts'
import { cellOf, inCell, isPlace } from './operands.ts'

/**
 * Gives the counters and indexes of each innermost loop cells of their own inside it, so that they can have X or Y
 * there even if the code around needs those. Those that get no register are coalesced again.
 */
export function splitAtLoops(code: Code): boolean {
  const { loops } = code
  if (loops.all.length === 0) return false
  const liveness = new Liveness(code)
  const parents = new Set(loops.all.map(({ parent }) => parent))
  const edits: (() => void)[] = []
  const mentions = new Uint32Array(code.cellCount)
  for (const { ops } of code.blocks) for (const { reads } of ops) for (const cell of reads) mentions[cell]++

  for (const { header, blocks } of loops.all.filter((loop) => !parents.has(loop))) {
    const ops = [...blocks].flatMap((block) => block.ops)
    const edges = [...blocks].flatMap((from) =>
      [...new Set(from.successors)].filter((to) => !blocks.has(to)).map((to) => ({ from, to })),
    )
    const entries = header.predecessors.filter((block) => !blocks.has(block)).map((from) => ({ from, to: header }))
    if (
      ops.some(({ mnemonic }) => mnemonic === 'jsr' || mnemonic === 'point') ||
      [...edges, ...entries].some(({ to }) => liveness.before(to).registers !== 0)
    )
      continue
    const wanted = ops.flatMap(
      ({ mnemonic, operand }) =>
        (isPlace(operand) ? operand.index : mnemonic === 'inc' || mnemonic === 'dec' ? cellOf(operand) : undefined) ??
        [],
    )
    const readsInside = new Map<Cell, number>()
    for (const { bytesRead } of ops)
      for (const cell of bytesRead) readsInside.set(cell, (readsInside.get(cell) ?? 0) + 1)
    const isReadOutside = (cell: Cell) => mentions[cell] > (readsInside.get(cell) ?? 0)
    const written = new Set(ops.flatMap(({ bytesWritten }) => bytesWritten))
    const cells = [...new Set(wanted)].filter(
      (cell) => isVirtual(cell) && !code.partners.has(cell) && isReadOutside(cell),
    )
    if (cells.length === 0) continue

    const twins = new Map(cells.map((cell) => [cell, code.newCell()]))
    const crossings = [...entries, ...edges].map(({ from, to }) => {
      const isEntry = to === header
      const crossing = cells.filter((cell) => liveness.before(to).has(cell) && (isEntry || written.has(cell)))
      const copies = crossing.flatMap((cell) => {
        const [source, target] = isEntry ? [cell, twins.get(cell) ?? cell] : [twins.get(cell) ?? cell, cell]
        return [op('lda', inCell(source)), op('sta', inCell(target))]
      })
      return { from, to, copies }
    })
    // An edge from one loop straight into the next would need the copies of both.
    if (
      crossings.some(({ from, to }) =>
        [from, to].some((it) => !blocks.has(it) && loops.of(it) && !parents.has(loops.of(it))),
      )
    )
      continue
    edits.push(() => {
      code.renameIn(blocks, (cell) => twins.get(cell) ?? cell)
      for (const { from, to, copies } of crossings.filter((it) => it.copies.length > 0)) {
        const between = Object.assign(code.newBlock(), { ops: [...copies, op('jmp')], successors: [to] })
        from.successors = from.successors.map((next) => (next === to ? between : next))
      }
    })
  }
  for (const edit of edits) edit()
  if (edits.length > 0) joinBlocks(code)
  return edits.length > 0
}
