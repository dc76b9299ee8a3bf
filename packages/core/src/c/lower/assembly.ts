/** Turns a run of inline assembly statements into one instruction. */
import type { AssemblyLine } from '../../ir/ir.ts'
import type { Expression, Statement } from '../tree.ts'
import type { Emitter } from './emitter.ts'

/** Assembly, or a C label among it to which only assembly jumps. */
export type AssemblyPiece = Expression | Extract<Statement, { kind: 'label' }>

/** Moves `__A__`, `__AX__` or `__EAX__` between its variable and the processor's registers. */
function transferRegisters(emitter: Emitter, direction: 'in' | 'out'): AssemblyLine[] {
  const { registers } = emitter.body
  if (!registers) return []
  const own = emitter.module.nameOf(registers.entity)
  const line = (mnemonic: string, symbol: string, offset: number): AssemblyLine => {
    const mode = symbol === own ? 'absolute' : 'zeroPage'
    return { kind: 'instruction', mnemonic, mode, operand: { symbol, offset, part: 'whole' } }
  }
  const high = (registers.width === 4 ? [0, 1] : []).flatMap((byte) =>
    direction === 'in'
      ? [line('lda', own, byte + 2), line('sta', 'sreg', byte)]
      : [line('lda', 'sreg', byte), line('sta', own, byte + 2)],
  )
  const x = registers.width > 1 ? [line(direction === 'in' ? 'ldx' : 'stx', own, 1)] : []
  return direction === 'in' ? [...high, ...x, line('lda', own, 0)] : [line('sta', own, 0), ...x, ...high]
}

/** Names that the statement gives by `%v` are resolved here; the others wait for `resolveAssembly`. */
export function lowerAssembly(emitter: Emitter, pieces: readonly AssemblyPiece[]): void {
  const lines = pieces.flatMap((piece): AssemblyLine[] => {
    if (piece.kind === 'label') return [{ kind: 'label', name: `label@${piece.label.name}` }]
    if (piece.kind !== 'assembly') return []
    return piece.assembly.lines.map((line) => {
      if (line.kind === 'label' || !line.operand?.symbol) return line
      const entity = piece.assembly.entities.get(line.operand.symbol)
      return entity ? { ...line, operand: { ...line.operand, symbol: emitter.module.use(entity, piece.span) } } : line
    })
  })
  emitter.span = pieces[0].span
  const framed = [...transferRegisters(emitter, 'in'), ...lines, ...transferRegisters(emitter, 'out')]
  emitter.emit({ op: 'assembly', lines: framed }, 0)
}

/** Tells the function's own labels from linker symbols, once all of its assembly is known. */
export function resolveAssembly({ fn, module }: Emitter): void {
  const { diagnostics } = module
  const runs = fn.blocks.flatMap((block) => block.instructions.filter((it) => it.op === 'assembly'))
  const homes = new Map<string, unknown>()
  for (const run of runs) {
    for (const line of run.lines) {
      if (line.kind !== 'label') continue
      if (homes.has(line.name)) diagnostics.error(run.span, `the assembly label '${line.name}' is defined twice`)
      homes.set(line.name, run)
    }
  }
  for (const run of runs) {
    run.lines = run.lines.map((line) => {
      if (line.kind === 'label' || !line.operand?.symbol || line.operand.symbol.includes(':')) return line
      const { symbol, offset, part } = line.operand
      const home = homes.get(symbol)
      const jumps = line.mode === 'relative' || (line.mode === 'absolute' && /^j/.test(line.mnemonic))
      // The optimiser cannot see such a jump, so it would make wrong code for the C in between.
      if (home ? jumps && home !== run : symbol.startsWith('label@')) {
        const name = symbol.replace('label@', '')
        diagnostics.error(run.span, `inline assembly cannot jump across C code to '${name}'`, {
          message: 'a jump and its label must be in one run of asm statements',
        })
      } else if (!home && (line.mode === 'relative' || symbol[0] === '@'))
        diagnostics.error(run.span, `there is no assembly label '${symbol}' in this function`)
      return {
        ...line,
        operand: home ? { label: symbol, offset, part } : { symbol: module.useSymbol(symbol, run.span), offset, part },
      }
    })
  }
}
