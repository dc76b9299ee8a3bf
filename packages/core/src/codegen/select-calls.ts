/**
 * Both ends of a call. Every function takes its last argument, and gives its result, in A, X and sreg, as cc65's
 * fastcall does. A function that only this compiler's code calls takes the others straight in its own cells; one
 * that is visible from outside takes them on the software stack.
 */
import { floatRoutines } from '../ir/float.ts'
import type { Instruction, Signature } from '../ir/ir.ts'
import { isInstruction } from '../ir/values.ts'
import { returnsTwice } from '../opt/inline.ts'
import { A, C, type Cell, N, ptr1to2, registerBank, registersAndFlags, scratch, sp, sreg, V, X, Y, Z } from './cells.ts'
import { atSymbol, type Byte, type CellOperand, cellOf, immediate, inCell, type Operand } from './operands.ts'
import { addOrSubtract, signOf, zero } from './select-arithmetic.ts'
import type { Selection } from './selection.ts'

type Bytes = readonly Byte[]

/** How to call a function that has been compiled already. */
export interface Convention {
  /** Where each byte of each argument but the last goes; nowhere, if it is unused. */
  readonly arrivals: readonly (readonly (Operand | undefined)[])[]
  /** The registers and zero page that it reads on entry. */
  readonly uses: readonly Cell[]
  readonly clobbers: readonly Cell[]
}

export type Conventions = (name: string) => Convention | undefined

const inRegisters = [A, X, ...sreg]
const stackDetails = (...uses: Cell[]) => ({ uses: [...sp, ...uses], defines: [...sp, Y, C, N, Z, V], pure: true })

export function putInRegisters(s: Selection, bytes: Bytes): Cell[] {
  s.moveAll(sreg.map(inCell), bytes.slice(2))
  if (bytes.length > 1) s.emit('ldx', bytes[1])
  if (bytes.length > 0) s.emit('lda', bytes[0])
  return inRegisters.slice(0, bytes.length)
}

export function takeFromRegisters(s: Selection, width: number): Bytes {
  const bytes = s.temporaries(width)
  for (const [index, mnemonic] of ['sta', 'stx'].slice(0, width).entries()) s.emit(mnemonic, bytes[index])
  s.moveAll(bytes.slice(2), sreg.slice(0, Math.max(0, width - 2)).map(inCell))
  return bytes
}

function push(s: Selection, bytes: Bytes): void {
  if (bytes.length > 2) push(s, bytes.slice(2))
  const uses = putInRegisters(s, bytes.slice(0, 2))
  s.emit('jsr', atSymbol(bytes.length === 1 ? 'pusha' : 'pushax'), stackDetails(...uses))
}

function splitArguments<T>({ convention }: Signature, all: readonly T[]): [rest: readonly T[], last: T | undefined] {
  return convention === 'fastcall' ? [all.slice(0, -1), all.at(-1)] : [all, undefined]
}

export function call(s: Selection, instruction: Instruction & { op: 'call' }, conventions: Conventions): Bytes {
  const { signature, operands } = instruction
  const [callee] = operands
  const name = callee.op === 'global' && callee.offset === 0 ? callee.symbol : undefined
  const about = name === undefined ? undefined : s.facts.function(name)
  const reenters = s.facts.reenters(s.fn.name, name)
  const callsItself = name === s.fn.name && about?.reentry === 'self'
  const known = name === undefined || reenters ? undefined : conventions(name)
  // The stack pointer is about to move, and a cell that takes one argument may be the source of the next.
  const mustCopy = (byte: Byte) => byte.kind === 'cell' && (callsItself || sp.includes(byte.cell))
  const args = operands
    .slice(1)
    .map((operand) => s.bytes(operand).map((byte) => (mustCopy(byte) ? s.copy(byte) : byte)))
  const [rest, last = []] = splitArguments(signature, args)

  const uses: Cell[] = [...sp]
  const own = callsItself ? s.code.arrivals.map((it) => it.map(inCell)) : known?.arrivals
  const arrivals = name && name in floatRoutines ? [ptr1to2.map(inCell)] : !about || about.visible ? undefined : own
  for (const [index, bytes] of rest.entries()) {
    if (!arrivals) push(s, bytes)
    for (const [at, target] of arrivals?.[index].entries() ?? []) {
      if (target) s.move(target, bytes[at])
      if (target?.kind === 'cell') uses.push(target.cell)
    }
  }
  let target: Operand
  if (isInstruction(callee) || callee.op === 'slot') {
    s.moveAll(ptr1to2.map(inCell), s.bytes(callee))
    uses.push(...ptr1to2.slice(0, 2))
    target = atSymbol('hot65_call_pointer')
  } else target = callee.op === 'const' ? atSymbol(undefined, callee.value) : atSymbol(callee.symbol, callee.offset)

  // cc65 widens a last `char` into X, and assembly written for it may count on that. Its sign is not known here.
  const passed =
    last.length === 1 && !about && (name === undefined || !s.facts.isLibrary(name)) ? [last[0], zero] : last
  uses.push(...putInRegisters(s, passed).filter((cell) => !known || about?.visible || known.uses.includes(cell)))
  if (signature.convention === 'variadic') {
    s.emit('ldy', immediate(rest.reduce((size, bytes) => size + bytes.length, 0)))
    uses.push(Y)
  }
  const clobbers = known?.clobbers ?? [...registersAndFlags, ...(callsItself ? sreg : scratch)]
  const defines = [
    ...sp,
    ...clobbers,
    // `longjmp` passes over the functions that would have put the register bank back.
    ...(returnsTwice(instruction) ? registerBank : []),
    ...inRegisters.slice(0, instruction.width),
    ...(instruction.safePoint ? registersAndFlags : []),
  ]
  const safePoint = operands.some(({ op }) => op === 'slot') ? undefined : instruction.safePoint
  s.emit('jsr', target, { uses, defines, reenters, safePoint, returnsTwice: returnsTwice(instruction) })
  return takeFromRegisters(s, instruction.width)
}

export interface Entry {
  readonly parameters: readonly Bytes[]
  /** In a variadic function: the address of the last named argument, and the size of all. */
  readonly variadic?: { readonly address: Bytes; readonly size: Byte }
}

export function enter(s: Selection, usesStack: boolean): Entry {
  const { signature, name } = s.fn
  const [rest, last] = splitArguments(signature, signature.parameters)
  const parameters: Bytes[] = rest.map((width) => s.temporaries(width))
  const onStack = s.facts.function(name)?.visible ?? true
  if (!onStack) s.code.arrivals = parameters.map((bytes) => bytes.map((byte) => cellOf(byte) as Cell))
  s.emit('arrive', undefined, { defines: s.code.arrivals.flat() })
  if (last) parameters.push(takeFromRegisters(s, last))

  let variadic: Entry['variadic']
  let size = onStack ? rest.reduce<number>((sum, width) => sum + width, 0) : 0
  const pushed = size
  let base: readonly CellOperand[] = sp.map(inCell)
  if (signature.convention === 'variadic') {
    const [all] = s.temporaries(1)
    s.emit('sty', all)
    const [unnamed] = addOrSubtract(s, 'sbc', [all], [immediate(size)])
    base = s.pair(addOrSubtract(s, 'adc', base, [unnamed, zero]))
    variadic = { address: base, size: all }
  }
  for (const [index, width] of onStack ? rest.entries() : []) {
    size -= width
    for (const [at, byte] of [...parameters[index].entries()].reverse()) {
      s.move(byte, { kind: 'indirect', low: base[0].cell, high: base[1].cell, offset: size + at, access: 'plain' })
    }
  }
  if (pushed > 0 && !variadic) dropArguments(s, immediate(pushed))

  s.emit('enter', undefined, { defines: usesStack ? [...sp, A, Y, C, N, Z, V] : [Y, N, Z] })
  const late = (bytes: Bytes) => bytes.map((byte) => s.copy(byte))
  return {
    parameters: parameters.map(late),
    variadic: variadic && { address: late(variadic.address), size: late([variadic.size])[0] },
  }
}

function dropArguments(s: Selection, size: Byte): void {
  s.emit('ldy', size)
  s.emit('jsr', atSymbol('addysp'), { ...stackDetails(Y), pure: false })
}

export function leave(s: Selection, result: Bytes, { variadic }: Entry): void {
  const widens = result.length === 1 && s.facts.function(s.fn.name)?.visible
  const bytes = widens ? [result[0], s.fn.signature.signedResult ? signOf(s, result[0]) : zero] : result
  // The count is needed after the saved cells are back, so it waits in one that is never saved.
  const count = inCell(ptr1to2[0])
  if (variadic) s.move(count, variadic.size)
  const uses = putInRegisters(s, bytes)
  s.emit('leave', undefined, { defines: [...sp, Y, C, N, Z, V] })
  if (variadic) dropArguments(s, count)
  s.terminate('rts', [], { uses })
}
