/** What a function does about its memory, once its cells have their places. */
import { A, type Cell, isVirtual, N, pointerOfLastResort, sp, X, Y, Z } from './cells.ts'
import { type Code, type Op, op, registerNames, withOperand } from './code.ts'
import { leavesFunction } from './interrupts.ts'
import { Liveness } from './liveness.ts'
import { atSymbol, immediate, inCell, type Operand } from './operands.ts'

/** Copies each pointer that got no zero page to the pair kept for that, before it is used. */
export function reachPointers(code: Code): void {
  const liveness = new Liveness(code)
  const [low, high] = pointerOfLastResort
  for (const block of code.blocks) {
    const live = liveness.registers(block)
    let copied: Cell[] = []
    block.ops = block.ops.flatMap((each, at) => {
      const { operand } = each
      const result: Op[] = []
      if (operand?.kind === 'indirect' && isVirtual(operand.low)) {
        const isLive = (cell: Cell) => (live[at] & (1 << cell)) !== 0
        const free = [A, X].find((register) => !isLive(register))
        const name = registerNames[free ?? A]
        for (const [index, cell] of [operand.low, operand.high].entries()) {
          if (copied[index] !== cell) result.push(op(`ld${name}`, inCell(cell)), op(`st${name}`, inCell(low + index)))
        }
        if (result.length > 0 && free === undefined) result.splice(0, result.length, op('pha'), ...result, op('pla'))
        if (result.length > 0 && (isLive(N) || isLive(Z)))
          result.splice(0, result.length, op('php'), ...result, op('plp'))
        copied = [operand.low, operand.high]
        result.push(withOperand(each, { ...operand, low, high }))
      } else result.push(each)
      if (each.isBarrier || each.mnemonic === 'jsr' || each.writes.some((cell) => copied.includes(cell))) copied = []
      return result
    })
  }
}

/** Moves the software stack's pointer. It is never above live data on the way, since an interrupt may use the stack. */
function moveStack(amount: number): Op[] {
  const [low, high] = sp.map(inCell)
  const ops: Op[] = []
  for (let rest = Math.abs(amount); rest > 0; rest -= 0xff) {
    const step = immediate(Math.min(rest, 0xff))
    if (amount < 0)
      ops.push(op('lda', low), op('sec'), op('sbc', step), op('dec', high, { guard: 'bcs' }), op('sta', low))
    else ops.push(op('lda', low), op('clc'), op('adc', step), op('sta', low), op('inc', high, { guard: 'bcc' }))
  }
  return ops
}

export interface Saving {
  readonly saved: readonly Cell[]
  /** Bytes of locals on the software stack; absent if the function cannot be re-entered and has none. */
  readonly stackBytes: number | undefined
  /** Where saved cells go when there is no stack frame. */
  readonly staticArea: { readonly symbol: string; readonly offset: number }
}

function keepingRegisters(ops: Op[]): Op[] {
  const each = (mnemonics: string) => mnemonics.split(' ').map((mnemonic) => op(mnemonic))
  return ops.length === 0 ? ops : [...each('php pha tya pha'), ...ops, ...each('pla tay pla plp')]
}

/** Puts `restore` before each line by which inline assembly leaves the function, such as `rti` or `jmp $EA31`. */
function restoreOnExit({ details }: Op, restore: Op[]): Op[] {
  return (details.lines ?? []).flatMap((line, index, lines) => [
    ...(leavesFunction(line, lines[index - 1]) ? keepingRegisters(restore) : []),
    op('assembly', undefined, { ...details, lines: [line] }),
  ])
}

/** Turns `enter` and `leave` into instructions. Nothing that removes dead code may run after this. */
export function saveAndRestore(code: Code, { saved, stackBytes, staticArea }: Saving): void {
  const onStack: Operand = { kind: 'indirect', low: sp[0], high: sp[1], offset: 0, index: Y, access: 'plain' }
  const pages: Cell[][] = []
  for (let first = 0; first < saved.length; first += 0xff) pages.push(saved.slice(first, first + 0xff))
  // Saved cells lie above the locals. One move of the pointer serves both, where Y can reach that far.
  const beneath = stackBytes !== undefined && stackBytes + saved.length <= 0xff && saved.length > 0 ? stackBytes : 0
  const rest = (stackBytes ?? 0) - beneath
  const eachOf = (page: Cell[], move: (cell: Operand) => Op[]) =>
    page.flatMap((cell, index) => [index === 0 ? op('ldy', immediate(beneath)) : op('iny'), ...move(inCell(cell))])
  const inArea = (index: number) => atSymbol(staticArea.symbol, staticArea.offset + index)

  const save =
    stackBytes === undefined
      ? saved.flatMap((cell, index) => [op('ldy', inCell(cell)), op('sty', inArea(index))])
      : [
          ...pages.flatMap((page) => [
            ...moveStack(-page.length - beneath),
            ...eachOf(page, (it) => [op('lda', it), op('sta', onStack)]),
          ]),
          ...moveStack(-rest),
        ]
  const restore =
    stackBytes === undefined
      ? saved.flatMap((cell, index) => [op('ldy', inArea(index)), op('sty', inCell(cell))])
      : [
          ...moveStack(rest),
          ...pages
            .toReversed()
            .flatMap((page) => [
              ...eachOf(page, (it) => [op('lda', onStack), op('sta', it)]),
              ...moveStack(page.length + beneath),
            ]),
        ]
  for (const block of code.blocks) {
    const keepsA = stackBytes !== undefined && restore.length > 0 && block.ops.at(-1)?.reads.includes(A)
    block.ops = block.ops.flatMap((each, at) => {
      // Assembly that opens a function may be there to save the registers.
      if (each.mnemonic === 'enter') return block.ops[at + 1].mnemonic === 'assembly' ? keepingRegisters(save) : save
      if (each.mnemonic === 'assembly') return restoreOnExit(each, restore)
      return each.mnemonic !== 'leave' ? each : keepsA ? [op('pha'), ...restore, op('pla')] : restore
    })
  }
}
