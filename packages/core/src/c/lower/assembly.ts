/**
 * Turns a run of inline assembly statements into one instruction. A jump between runs becomes an edge that the
 * optimiser can see: the run ends with the number of its way out, and a `switch` follows.
 */
import type { AssemblyLine, IrFunction, Value, Width } from '../../ir/ir.ts'
import { constant } from '../../ir/values.ts'
import type { Expression, InlineAssembly, Registers, Statement } from '../tree.ts'
import { isSigned, type Type } from '../types.ts'
import { type Inputs, inputsOf, valueBytes } from './assembly-inputs.ts'
import { destinationOf, instruction } from './assembly-lines.ts'
import { lendInRegisterBank, lendOnStack } from './assembly-locals.ts'
import type { Emitter } from './emitter.ts'

/** Assembly, or a C label among it to which only assembly jumps. */
export type AssemblyPiece = Expression | Extract<Statement, { kind: 'label' }>

type Locals = Pick<InlineAssembly, 'stacked' | 'banked'>

function opensFunction({ fn, block, prologueLength }: Emitter): boolean {
  return block === fn.blocks[0] && block.instructions.length === prologueLength
}

/** How much of A, X and sreg goes into a run. One that opens its function finds the last argument there. */
function incoming(emitter: Emitter, registers: Registers, given: Width | 0): Width | 0 {
  const { parameters, convention } = emitter.fn.signature
  if (opensFunction(emitter)) return (convention === 'fastcall' && parameters.at(-1)) || 0
  return emitter.crossings.size > 0 ? 4 : (Math.max(given, emitter.passesRegisters ? registers.width : 0) as Width | 0)
}

/** The value of the C statement before a run. */
export interface Left {
  readonly value: Value
  readonly type: Type
}

/** Puts a statement's value where cc65 would have it: its lowest `width` bytes, and X as well as A. */
export function leaveInRegisters(emitter: Emitter, { value, type }: Left, width: Width): void {
  const variable = emitter.variable((emitter.body.registers as Registers).entity)
  const given = emitter.resize(emitter.resize(value, Math.max(2, width) as Width, isSigned(type)), 4, false)
  // Where runs are joined by jumps, Y travels in the upper half.
  const keepsY = emitter.crossings.size > 0 && width < 4
  const upper = keepsY ? emitter.binary('and', emitter.load(variable, 4), constant(0xffff0000, 4)) : constant(0, 4)
  emitter.store(variable, emitter.binary('or', given, upper))
}

/** Leaves what a run wants of `left` in the registers, and says how many bytes that is. */
function handOver(emitter: Emitter, left: Left, { passed }: Inputs): Width | 0 {
  const wanted = Math.min(valueBytes.findLastIndex((it) => passed.has(it)) + 1, Math.max(2, left.value.width))
  const width = wanted > 2 ? 4 : (wanted as Width | 0)
  if (width) leaveInRegisters(emitter, left, width)
  return width
}

/** Gives a run what it reads from the code before it, or notes that nothing does. */
function supplyInputs(
  emitter: Emitter,
  lines: readonly AssemblyLine[],
  left: Left | undefined,
  checks: boolean,
): Width | 0 {
  const registers = emitter.body.registers as Registers
  if (!registers.holdValues || opensFunction(emitter)) return 0
  const inputs = inputsOf(lines, registers.width > 0)
  const given = left ? handOver(emitter, left, inputs) : 0
  const supplied = valueBytes.slice(0, Math.max(given, emitter.passesRegisters ? registers.width : 0))
  if (emitter.crossings.size > 0) supplied.push('A', 'X', 'Y')
  const names = [...inputs.used].filter((it) => !supplied.includes(it))
  if (checks && names.length > 0 && emitter.span) emitter.strayInputs.push({ span: emitter.span, names })
  return given
}

/** Sends each jump that leaves the run through a stub that leaves Y in sreg, and the exit's number above it. */
function withExits({ crossings, fn }: Emitter, lines: readonly AssemblyLine[]) {
  const own = new Set(lines.flatMap((line) => (line.kind === 'label' ? line.name : [])))
  const exits = [...new Set(lines.flatMap((line) => destinationOf(line) ?? []))].filter(
    (it) => crossings.has(it) && !own.has(it),
  )
  const stub = (number: number | string) => `@exit${fn.nextId}_${number}`
  const redirected = lines.map((line) => {
    const exit = exits.indexOf(destinationOf(line) ?? '')
    return exit < 0 || line.kind === 'label' ? line : instruction(line.mnemonic, line.mode, stub(exit + 1))
  })
  const stubs = [undefined, ...exits].flatMap((_, number): AssemblyLine[] => [
    { kind: 'label', name: stub(number) },
    instruction('sty', 'zeroPage', 'sreg'),
    instruction('ldy', 'immediate', undefined, number),
    ...(number < exits.length ? [instruction('jmp', 'absolute', stub('end'))] : []),
  ])
  const end: AssemblyLine[] = [{ kind: 'label', name: stub('end') }, instruction('sty', 'zeroPage', 'sreg', 1)]
  return { exits, lines: [...redirected, ...stubs, ...end] }
}

function lowerStretch(emitter: Emitter, written: readonly AssemblyLine[], locals: Locals, given: Width | 0): void {
  const registers = emitter.body.registers as Registers
  const crosses = emitter.crossings.size > 0
  const arriving = incoming(emitter, registers, given)
  const restoresY = crosses && !opensFunction(emitter) ? [instruction('ldy', 'zeroPage', 'sreg')] : []
  const variable = emitter.variable(registers.entity)
  const loans = [lendInRegisterBank(emitter, locals.banked), lendOnStack(emitter, locals.stacked ?? [])]
  const { exits, lines } = crosses ? withExits(emitter, written) : { exits: [], lines: written }
  const around = loans.flatMap((loan) => loan.lines)
  const operands: Value[] = arriving ? [emitter.resize(emitter.load(variable, 4), arriving, false)] : []
  const returned = emitter.fn.name === '_main' ? 0 : emitter.fn.signature.result
  const width = (crosses ? 4 : Math.max(registers.width, returned)) as Width | 0
  const result = emitter.emit(
    { op: 'assembly', lines: [...around, ...restoresY, ...lines, ...around] },
    width,
    ...operands,
  )
  for (const loan of loans.reverse()) loan.takeBack()
  if (width) emitter.store(variable, emitter.resize(result, 4, false))
  if (exits.length === 0) return
  const number = emitter.resize(emitter.binary('lshr', result, constant(24, 1)), 1, false)
  const next = emitter.newBlock()
  const cases = exits.map((_, index) => index + 1)
  emitter.terminate({ op: 'switch', cases }, [number], [next, ...exits.map((exit) => emitter.blockOf(exit))])
  emitter.start(next)
}

/** Names that the statement gives by `%v` are resolved here; the others wait for `resolveAssembly`. */
function linesOf({ module }: Emitter, piece: AssemblyPiece): AssemblyLine[] {
  if (piece.kind === 'label') return [{ kind: 'label', name: `label@${piece.label.name}` }]
  if (piece.kind !== 'assembly') return []
  return piece.assembly.lines.map((line) => {
    if (line.kind === 'label' || !line.operand?.symbol) return line
    const entity = piece.assembly.entities.get(line.operand.symbol)
    return entity ? { ...line, operand: { ...line.operand, symbol: module.use(entity, piece.span) } } : line
  })
}

export function lowerAssembly(emitter: Emitter, pieces: readonly AssemblyPiece[], left?: Left): void {
  const statements = pieces.flatMap((piece) => (piece.kind === 'assembly' ? piece.assembly : []))
  const banked = new Map(statements.flatMap((it) => [...it.banked]))
  const stacked = statements.find((it) => it.stacked)?.stacked
  // Offsets on the stack hold for one set of locals, so a run ends where a declaration changes that.
  const differs = (it: InlineAssembly) =>
    it.stacked && (it.stacked.length !== stacked?.length || it.stacked.at(-1) !== stacked.at(-1))
  const change = pieces.findIndex((piece) => piece.kind === 'assembly' && differs(piece.assembly))
  emitter.span = pieces[0].span
  let stretch: AssemblyLine[] = []
  const lines = pieces.slice(0, change < 0 ? undefined : change).flatMap((piece) => linesOf(emitter, piece))
  const given = supplyInputs(emitter, lines, left, !!statements[0]?.checksInputs)
  for (const line of lines) {
    if (line.kind === 'label' && emitter.crossings.has(line.name)) {
      if (stretch.length > 0) lowerStretch(emitter, stretch, { stacked, banked }, given)
      emitter.enter(emitter.blockOf(line.name))
      stretch = []
    }
    stretch.push(line)
  }
  lowerStretch(emitter, stretch, { stacked, banked }, given)
  if (change >= 0) lowerAssembly(emitter, pieces.slice(change))
}

function runsOf(fn: IrFunction) {
  return fn.blocks.flatMap((block) => block.instructions.filter((it) => it.op === 'assembly'))
}

/** The labels that a run jumps to and does not hold. The function must be lowered again, knowing them. */
export function newCrossings({ fn, crossings }: Emitter): string[] {
  const runs = runsOf(fn).map(({ lines }) => ({
    lines,
    own: lines.flatMap((it) => (it.kind === 'label' ? it.name : [])),
  }))
  const isLabel = (name: string) => name.startsWith('label@') || runs.some(({ own }) => own.includes(name))
  return runs.flatMap(({ lines, own }) =>
    lines
      .flatMap((line) => destinationOf(line) ?? [])
      .filter((it) => isLabel(it) && !own.includes(it) && !crossings.has(it)),
  )
}

/** Tells the function's own labels from linker symbols, once all of its assembly is known. */
export function resolveAssembly({ fn, module, body, crossings, strayInputs }: Emitter): void {
  const { diagnostics } = module
  for (const { span, names } of strayInputs) {
    const message = `this assembly reads ${names.join(' and ')}, which the C code before it does not set as under cc65`
    const notes = [{ message: 'set what it needs in the assembly, or assign to __A__, __AX__ or __EAX__ before it' }]
    diagnostics.add({ severity: 'warning', message, span, notes })
  }
  const runs = runsOf(fn)
  const labels = new Set<string>()
  if (crossings.size > 0 && body.registers?.width === 4)
    diagnostics.error(fn.span, `'${fn.title}' cannot both use __EAX__ and jump from inline assembly across C code`)
  for (const run of runs) {
    for (const line of run.lines) {
      if (line.kind !== 'label') continue
      if (labels.has(line.name)) diagnostics.error(run.span, `the assembly label '${line.name}' is defined twice`)
      labels.add(line.name)
    }
  }
  for (const run of runs) {
    run.lines = run.lines.map((line) => {
      if (line.kind === 'label' || !line.operand?.symbol || line.operand.symbol.includes(':')) return line
      const { symbol, offset, part } = line.operand
      if (labels.has(symbol)) return { ...line, operand: { label: symbol, offset, part } }
      if (symbol.startsWith('label@'))
        diagnostics.error(
          run.span,
          `'${symbol.slice('label@'.length)}' stands before C code, so inline assembly can only jump to it`,
        )
      else if (symbol[0] === '@' || (line.mode === 'relative' && symbol[0] !== '_'))
        diagnostics.error(run.span, `there is no assembly label '${symbol}' in this function`)
      return { ...line, operand: { symbol: module.useSymbol(symbol, run.span), offset, part } }
    })
  }
}
