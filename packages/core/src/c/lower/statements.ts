import type { Value, Width } from '../../ir/ir.ts'
import { arrayRoutines } from '../../ir/routines.ts'
import { constant, unsigned } from '../../ir/values.ts'
import { effectsOf } from '../effects.ts'
import { arrayLeft } from '../regions.ts'
import type { CaseRange, Entity, Expression, Label, Statement } from '../tree.ts'
import { isLongLong, isScalar, widthOf } from '../types.ts'
import { type AssemblyPiece, type Left, leaveInRegisters, lowerAssembly } from './assembly.ts'
import { lowerPassed } from './calls.ts'
import type { Emitter } from './emitter.ts'
import {
  commaParts,
  compareValues,
  initialise,
  lowerBranch,
  lowerChoice,
  lowerEffects,
  lowerValue,
} from './expressions.ts'
import { binary64, constant64, isHandle, store64 } from './long-long.ts'
import { caseTitles } from './phrase.ts'
import { write } from './places.ts'

/** It gives the value that the statement leaves for inline assembly, if it leaves one. */
export function lowerStatement(emitter: Emitter, statement: Statement): Left | undefined {
  const { outliner } = emitter
  emitter.span = statement.span
  switch (statement.kind) {
    case 'block':
      lowerBlock(emitter, statement.statements)
      break
    case 'expression':
      outliner.step('action', statement.expression)
      return lowerEffects(emitter, statement.expression)
    case 'initialise': {
      const { entity, initialiser } = statement
      const { type } = entity
      outliner.step('action', { entity, initialiser })
      const address = initialise(emitter, entity, initialiser)
      const isWanted = emitter.body.registers?.holdValues && isScalar(type) && !isLongLong(type)
      return isWanted ? { value: emitter.load(address, widthOf(type)), type } : undefined
    }
    case 'if': {
      const { test, whenTrue, whenFalse } = statement
      const otherwise = whenFalse && (() => outliner.around('option', [], () => lowerStatement(emitter, whenFalse)))
      outliner.around('choice', [test], () =>
        lowerChoice(emitter, test, () => lowerStatement(emitter, whenTrue), otherwise),
      )
      break
    }
    case 'loop':
      outliner.around('loop', [statement.test], () => lowerLoop(emitter, statement))
      break
    case 'switch':
      outliner.around('choice', [statement.value], () => {
        for (const [label, title] of caseTitles(statement)) emitter.cases.set(label, title)
        const value = lowerValue(emitter, statement.value)
        for (const range of statement.ranges ?? []) lowerRange(emitter, value, range)
        lowerSwitch(emitter, value, [...statement.cases], statement.otherwise)
        emitter.start(emitter.newBlock())
        lowerStatement(emitter, statement.body)
        emitter.enter(emitter.blockOf(statement.exit))
      })
      break
    case 'label': {
      emitter.enter(emitter.blockOf(statement.label))
      const title = emitter.cases.get(statement.label)
      if (title) outliner.startCase(title)
      else outliner.step('gap')
      break
    }
    case 'goto':
      outliner.step('exit', statement.label.name)
      release(emitter, arrayLeft(statement.region, statement.label.region))
      emitter.jump(emitter.blockOf(statement.label), statement.span)
      emitter.start(emitter.newBlock())
      break
    case 'computedGoto': {
      outliner.step('exit', statement.address)
      const address = lowerValue(emitter, statement.address)
      const [first, ...others] = emitter.body.addressedLabels
      const cases = others.map((label, index) => [index + 2, label] as const)
      if (first) lowerSwitch(emitter, address, cases, first)
      else emitter.terminate({ op: 'unreachable' }, [], [])
      emitter.start(emitter.newBlock())
      break
    }
    case 'release':
      outliner.step('action', 'release')
      release(emitter, statement.array)
      break
    case 'unreachable':
      emitter.terminate({ op: 'unreachable' }, [], [])
      emitter.start(emitter.newBlock())
      break
    case 'return':
      outliner.step('exit', 'return', statement.value)
      lowerReturn(emitter, statement)
      emitter.start(emitter.newBlock())
  }
  return undefined
}

function release(emitter: Emitter, array: Entity | undefined): void {
  if (array) emitter.routine(arrayRoutines.release, 0, emitter.load(emitter.variable(array), 2))
}

function flatten(statements: readonly Statement[], flat: Statement[] = []): Statement[] {
  for (const statement of statements) {
    if (statement.kind === 'block') flatten(statement.statements, flat)
    else flat.push(statement)
  }
  return flat
}

function assemblyPieces(statement: Statement): AssemblyPiece[] | undefined {
  if (statement.kind === 'label') return statement.label.jumpedTo ? undefined : [statement]
  const parts = statement.kind === 'expression' ? commaParts(statement.expression) : undefined
  return parts?.every((part) => part.kind === 'assembly') ? parts : undefined
}

/** Whether the first thing that a statement evaluates reads `__A__`, `__AX__` or `__EAX__`. */
function readsRegisters({ body: { registers } }: Emitter, statement: Statement): boolean {
  if (!registers?.holdValues || registers.width === 0) return false
  const reads = (it: Expression | undefined) => !!it && effectsOf(it).reads.has(registers.entity)
  if (statement.kind === 'initialise') return reads(statement.initialiser.parts[0]?.value)
  if (statement.kind === 'expression') return reads(statement.expression)
  if (statement.kind === 'if') return reads(statement.test)
  return (statement.kind === 'return' || statement.kind === 'switch') && reads(statement.value)
}

/** Adjacent assembly statements become one instruction, so that registers and flags pass between them. */
function lowerBlock(emitter: Emitter, statements: readonly Statement[]): void {
  const run: AssemblyPiece[] = []
  let left: Left | undefined
  // `low = __A__; high = __AX__ >> 8;` takes both from what came before.
  let namedRegisters = false
  const endRun = () => {
    // Where no assembly is beside a label, it is an ordinary one.
    const assembly = run.filter((piece) => piece.kind === 'assembly')
    if (assembly.length > 0) {
      emitter.outliner.step('action', ...assembly)
      lowerAssembly(emitter, run, left)
    } else for (const piece of run) if (piece.kind === 'label') lowerStatement(emitter, piece)
    run.length = 0
  }
  for (const statement of flatten(statements)) {
    const pieces = assemblyPieces(statement)
    if (pieces) run.push(...pieces)
    else {
      const before = run.length === 0 ? left : undefined
      endRun()
      const namesRegisters = readsRegisters(emitter, statement)
      if (before && namesRegisters && !namedRegisters)
        leaveInRegisters(emitter, before, before.value.width === 4 ? 4 : 2)
      namedRegisters = namesRegisters
      left = lowerStatement(emitter, statement)
    }
  }
  endRun()
}

function lowerLoop(emitter: Emitter, loop: Extract<Statement, { kind: 'loop' }>): void {
  const { test, testsFirst } = loop
  const [head, exit] = [emitter.newBlock(), emitter.blockOf(loop.exit)]
  emitter.enter(head)
  if (test && testsFirst) {
    const body = emitter.newBlock()
    lowerBranch(emitter, test, body, exit)
    emitter.start(body)
  }
  lowerStatement(emitter, loop.body)
  emitter.span = loop.span
  emitter.enter(emitter.blockOf(loop.next))
  emitter.outliner.step(loop.step ? 'action' : 'gap', loop.step)
  if (loop.step) lowerEffects(emitter, loop.step)
  if (test && !testsFirst) lowerBranch(emitter, test, head, exit)
  else emitter.jump(head)
  emitter.start(exit)
}

/** Goes to the range's label if `value` is in it, and otherwise on. */
function lowerRange(emitter: Emitter, value: Value, { low, high, label }: CaseRange): void {
  const isLong = isHandle(value)
  const number = (it: bigint) => (isLong ? constant64(it) : constant(Number(it), value.width as Width))
  const above = () =>
    isLong ? binary64(emitter, 'sub', value, number(low)) : emitter.binary('sub', value, number(low))
  const isIn =
    low === high
      ? compareValues(emitter, 'eq', value, number(low))
      : compareValues(emitter, 'ule', above(), number(high - low))
  const next = emitter.newBlock()
  emitter.terminate({ op: 'branch' }, [isIn], [emitter.blockOf(label), next])
  emitter.start(next)
}

function lowerSwitch(emitter: Emitter, value: Value, cases: (readonly [number, Label])[], otherwise: Label): void {
  const targets = [otherwise, ...cases.map(([, label]) => label)].map((label) => emitter.blockOf(label))
  if (cases.length === 0) emitter.jump(targets[0])
  else emitter.terminate({ op: 'switch', cases: cases.map(([key]) => unsigned(key, value.width)) }, [value], targets)
}

/** What a function returns if it does not say: what its inline assembly has left in the registers, or else 0. */
function defaultResult(emitter: Emitter, width: Width): Value {
  const { registers } = emitter.body
  if (!registers || emitter.fn.name === '_main') return constant(0, width)
  return emitter.resize(emitter.load(emitter.variable(registers.entity), 4), width, false)
}

export function lowerReturn(emitter: Emitter, statement?: Extract<Statement, { kind: 'return' }>): void {
  const value = statement?.value
  const { result } = emitter.fn.signature
  const operands = result ? [value ? lowerPassed(emitter, value) : defaultResult(emitter, result)] : []
  if (value && emitter.resultAddress)
    write(
      emitter,
      { address: emitter.resultAddress, type: emitter.body.type.result },
      lowerValue(emitter, value),
      value.type,
    )
  else if (value && !result) lowerEffects(emitter, value)
  else if (emitter.resultAddress && isLongLong(emitter.body.type.result))
    store64(emitter, emitter.resultAddress, constant64(0n))
  release(emitter, emitter.body.firstArray ?? arrayLeft(statement?.region, undefined))
  emitter.terminate({ op: 'return' }, operands, [])
}
