import { gather } from '../source/lists.ts'
import { type Cell, N, X, Y, Z } from './cells.ts'
import { type Code, type Op, op, registerNames, withOperand } from './code.ts'
import { Liveness } from './liveness.ts'
import { immediate, inCell, isPlace, sameOperand } from './operands.ts'
import { indexChoices } from './pin-registers.ts'

const lookahead = 40

function indexOf({ operand }: Op): Cell | undefined {
  return isPlace(operand) ? operand.index : undefined
}

/** Loads X or Y for each access whose index is still a cell or a constant. */
export function assignIndexes(code: Code): void {
  if (!code.blocks.some(({ ops }) => ops.some(indexChoices))) return
  const liveness = new Liveness(code)
  for (const block of code.blocks) {
    const { ops } = block
    if (!ops.some(indexChoices)) continue
    const live = liveness.registers(block)
    /** By register: the cell that it was loaded from, and what has been added since. */
    const held: ({ cell: Cell; offset: number } | undefined)[] = []
    const choose = (at: number, cell: Cell | undefined, choices: number): Cell => {
      if (choices !== ((1 << X) | (1 << Y))) return choices & (1 << X) ? X : Y
      const holder = [X, Y].find((it) => held[it]?.cell === cell && held[it]?.offset === 0)
      if (holder !== undefined) return holder
      const ahead = ops.slice(at + 1, at + lookahead)
      const demanding = ahead.find((it) => indexOf(it) === cell && indexChoices(it) !== choices)
      if (demanding) return indexChoices(demanding) & (1 << X) ? X : Y
      const nextUse = (register: Cell) => {
        const wanted = (it: Op) =>
          indexChoices(it) === 1 << register || (held[register] && indexOf(it) === held[register].cell)
        return [...ahead.map(wanted), true].findIndex(Boolean)
      }
      return nextUse(X) >= nextUse(Y) ? X : Y
    }
    block.ops = ops.flatMap((each, at) => {
      const result: Op[] = []
      const { operand } = each
      const cell = indexOf(each)
      let replaced = each
      if (isPlace(operand) && indexChoices(each) !== 0 && cell !== X && cell !== Y) {
        const register = choose(at, cell, indexChoices(each) & ~live[at])
        const name = registerNames[register]
        const offset = operand.kind === 'indirect' ? operand.offset : 0
        if (cell === undefined) result.push(op('ldy', immediate(offset)))
        else {
          const before = held[register]
          const reusable = before?.cell === cell && before.offset - offset <= offset + 1
          if (!reusable) result.push(op(`ld${name}`, inCell(cell)))
          const distance = offset - (reusable ? before.offset : 0)
          for (let step = 0; step < Math.abs(distance); step++) result.push(op(distance > 0 ? 'iny' : 'dey'))
        }
        held[register] = cell === undefined ? undefined : { cell, offset }
        replaced = withOperand(each, { ...operand, index: register, offset: operand.offset - offset })
      }
      for (const it of [X, Y])
        if (each.writes.includes(it) || each.writes.includes(held[it]?.cell ?? -1)) held[it] = undefined
      return [...result, replaced]
    })
  }
}

/** Where a loop only ever loads one constant into an index register, loads it before the loop too; tracking does the rest. */
export function preloadIndexes(code: Code): void {
  let liveness: Liveness | undefined
  for (const { header, blocks } of code.loops.all) {
    const ops = gather(blocks, (block) => block.ops)
    const entries = header.predecessors.filter((block) => !blocks.has(block))
    if (entries.some(({ successors }) => successors.length > 1)) continue
    for (const register of [X, Y]) {
      const [first, ...others] = ops.filter(({ writes }) => writes.includes(register))
      if (first?.operand?.kind !== 'immediate' || !others.every(({ operand }) => sameOperand(operand, first.operand)))
        continue
      liveness ??= new Liveness(code)
      if (liveness.before(header).registers & ((1 << register) | (1 << N) | (1 << Z))) continue
      // It must outlast the removal of dead code, until tracking has made the loop rely on it.
      for (const entry of entries) entry.ops.splice(-1, 1, first, op('jmp', undefined, { uses: [register] }))
    }
  }
}
