/** The order of the back end's passes, for one function. */

import { cloneFunction } from '../ir/clone.ts'
import { funnelEdges, orderBlocks } from '../ir/graph.ts'
import type { IrFunction } from '../ir/ir.ts'
import type { Trace } from '../ir/origins.ts'
import type { FunctionFacts, Goal } from '../opt/facts.ts'
import { type Observer, type Optimised, specialise } from '../opt/pipeline.ts'
import { sinkValues } from '../opt/sink.ts'
import { gather } from '../source/lists.ts'
import { allocate } from './allocate.ts'
import { joinBlocks, placeBlocks, skipEmptyBlocks } from './arrange-blocks.ts'
import { assignIndexes, preloadIndexes } from './assign-indexes.ts'
import {
  A,
  C,
  type Cell,
  CellSet,
  isVirtual,
  isZeroPage,
  N,
  registerBank,
  registersAndFlags,
  scratch,
  sp,
  sreg,
  V,
  X,
  Y,
  Z,
} from './cells.ts'
import { useCmosInstructions } from './cmos.ts'
import { coalesce } from './coalesce.ts'
import { type Code, type Op, op } from './code.ts'
import { emit, type Frame, placeOfCell } from './emit.ts'
import { foldMemory } from './fold-memory.ts'
import { reachPointers, saveAndRestore } from './frames.ts'
import { hoistPointerBytes } from './hoist-pointer-bytes.ts'
import type { Line } from './lines.ts'
import { Liveness } from './liveness.ts'
import { mergeTails } from './merge-tails.ts'
import { inCell } from './operands.ts'
import { generalRules, lateRules, peephole, type Rule, stepRules } from './peephole.ts'
import { pinRegisters } from './pin-registers.ts'
import { select } from './select.ts'
import { passesThroughSreg } from './select-assembly.ts'
import type { Convention, Conventions } from './select-calls.ts'
import { frameSymbol, Selection } from './selection.ts'
import { delaySaving } from './shrink-wrap.ts'
import { splitAtLoops } from './split-at-loops.ts'
import { keepValuesOnStack, moveSlotsToStack } from './stack-slots.ts'
import { CodeTracer, type SourcePoint } from './trace-code.ts'
import { trackValues } from './track-values.ts'

/** What a debugger needs of a traced function's code. */
export interface TracedCode {
  readonly trace: Trace
  readonly frame: Frame
  readonly points: ReadonlyMap<Line, SourcePoint | undefined>
  /** While it runs, cells that its callers rely on may hold something else. */
  readonly savesCells: boolean
}

export interface Generated {
  readonly lines: readonly Line[]
  readonly convention: Convention
  readonly frameSize: number
  /** The zero page that its own code and its library calls may change. */
  readonly touches: readonly Cell[]
  readonly traced?: TracedCode
}

export interface GenerateOptions {
  /** Absent when no optimisation is asked for. */
  readonly goal: Goal | undefined
  readonly isCmos: boolean
  readonly spareZeroPage: number
  readonly observer?: Observer
  /** Called between the passes on machine code. It may throw, to give up. */
  readonly checkpoint?: () => void
}

/** An interrupt handler saves the frames that it shares, so large ones go on the stack instead. */
const mostSharedSlotBytes = 8
const mostCleaningRounds = 4

function splitEdgesToPhis(fn: IrFunction): void {
  for (const block of [...fn.blocks]) {
    if (block.instructions[0].op !== 'phi') continue
    for (const from of new Set(block.predecessors)) if (from.successors.length > 1) funnelEdges(fn, [from], block)
  }
  orderBlocks(fn)
}

/** Runs passes on a function's code, and says whether any of them reported a change. */
type Run = (...passes: ((code: Code) => unknown)[]) => boolean

const applying = (rules: readonly Rule[]) => (code: Code) => peephole(code, rules)
const tracking = (isEarly: boolean) => (code: Code) => trackValues(code, isEarly)
const dropDeadCode = (code: Code) => new Liveness(code)

function forgetJumpOperands({ blocks }: Code): void {
  for (const { ops } of blocks) if (ops.at(-1)?.mnemonic === 'jmp') ops.splice(-1, 1, op('jmp'))
}

function clean(run: Run): void {
  for (let round = 0; round < mostCleaningRounds && run(tracking(false), applying(lateRules)); round++);
}

/** All that is done while cells are still virtual. */
function improve(run: Run, goal: Goal | undefined): void {
  run(dropDeadCode, hoistPointerBytes, foldMemory, coalesce, applying(stepRules))
  const wasSplit = goal === 'speed' && run(splitAtLoops)
  run(tracking(true), applying(generalRules), pinRegisters)
  if (wasSplit) run(coalesce)
  run(assignIndexes, applying(lateRules), preloadIndexes, tracking(false), forgetJumpOperands, skipEmptyBlocks)
  clean(run)
}

/** The safe points at which nothing is live but a call's result. */
function usableSafePoints(code: Code, liveness: Liveness): Set<Op> {
  const usable = new Set<Op>()
  for (const block of code.blocks) {
    liveness.walk(block, (each, live) => {
      if (each.details.safePoint === undefined) return
      // A callee that leaves sreg alone may have some other value kept there.
      const result = each.mnemonic === 'jsr' ? [A, X, ...sreg].filter((cell) => each.writes.includes(cell)) : []
      const allowed = [...result, ...sp]
      if ([...registersAndFlags.filter((it) => live.has(it)), ...live.bytes()].every((it) => allowed.includes(it)))
        usable.add(each)
    })
  }
  return usable
}

export function generate(optimised: Optimised, conventions: Conventions, options: GenerateOptions): Generated {
  const { facts } = optimised
  const { observer } = options
  const about = facts.function(optimised.body.name) as FunctionFacts
  const fn = cloneFunction(optimised.body)
  const slotBytes = fn.slots.reduce((sum, { size }) => sum + size, 0)
  const usesStack = about.reentry !== 'none' || (about.interruptible && slotBytes > mostSharedSlotBytes)
  let stackBytes = usesStack ? moveSlotsToStack(fn) : undefined
  if (usesStack) observer?.(fn, moveSlotsToStack.name)
  if (options.goal) specialise(fn, facts, options.goal, observer)
  for (const pass of [splitEdgesToPhis, sinkValues]) {
    pass(fn)
    observer?.(fn, pass.name)
  }
  if (about.unwinds) {
    stackBytes = keepValuesOnStack(fn, stackBytes ?? 0)
    observer?.(fn, keepValuesOnStack.name)
  }

  const selection = new Selection(fn, facts)
  const tracer = fn.trace && new CodeTracer(selection)
  select(selection, conventions, usesStack, tracer)
  const { code } = selection
  const run: Run = (...passes) => {
    let changed = false
    for (const pass of passes) {
      options.checkpoint?.()
      changed = pass(code) === true || changed
      tracer?.settle()
    }
    return changed
  }
  tracer?.settle()
  run(joinBlocks)
  if (about.reentry !== 'none' && stackBytes === 0 && fn.signature.convention !== 'variadic') run(delaySaving)
  improve(run, options.goal)
  const { frameOffsets, frameSize, saved } = allocate(
    code,
    about,
    selection.slotBytes,
    options.spareZeroPage,
    fn.registerSpace,
  )
  tracer?.settle()
  if (code.blocks.some(({ ops }) => ops.some(({ operand }) => operand?.kind === 'indirect' && isVirtual(operand.low))))
    run(reachPointers)
  clean(run)
  if (options.isCmos) run(useCmosInstructions)
  run(skipEmptyBlocks)
  if (options.goal) mergeTails(code, options.goal === 'size' ? Number.POSITIVE_INFINITY : 1, tracer?.startSharing())
  tracer?.settleShared()
  run(skipEmptyBlocks)

  const liveness = new Liveness(code)
  const frame: Frame = { symbol: frameSymbol(fn.name), offsets: frameOffsets }
  const safePoints = usableSafePoints(code, liveness)
  const uses = [A, X, Y, ...sreg].filter((cell) => liveness.before(code.blocks[0]).has(cell))
  const arrivals = code.arrivals.map((cells) =>
    cells.map((cell) =>
      !isVirtual(cell) ? inCell(cell) : frameOffsets.has(cell) ? placeOfCell(cell, frame) : undefined,
    ),
  )
  tracer?.fixPoints()
  saveAndRestore(code, { saved, stackBytes, staticArea: { symbol: frame.symbol, offset: frameSize } })

  const ops = gather(code.blocks, (block) => block.ops)
  const isRestored = (cell: Cell) => sp.includes(cell) || (!about.ownsRegisterBank && registerBank.includes(cell))
  const writtenBy = (list: Op[]) => {
    const written = new CellSet(code.cellCount)
    for (const { writes } of list) for (const cell of writes) written.add(cell)
    return [A, X, Y]
      .filter((it) => written.has(it))
      .concat(
        written
          .bytes()
          .filter((it) => !isVirtual(it) && !isRestored(it))
          .sort((a, b) => a - b),
      )
  }
  // What the program's own assembly does to the zero page in an interrupt is its own affair, as under cc65.
  const callsAssembly = ({ mnemonic, operand }: Op) => {
    const symbol = operand?.kind === 'memory' ? operand.symbol : undefined
    return (
      mnemonic === 'assembly' ||
      (mnemonic === 'jsr' &&
        (!symbol || (!facts.function(symbol) && !facts.isLibrary(symbol) && !symbol.startsWith('hot65_'))))
    )
  }
  const callsC = ({ mnemonic, operand }: Op) =>
    mnemonic === 'jsr' && operand?.kind === 'memory' && facts.function(operand.symbol ?? '')
  const clobbers = [...writtenBy(ops), C, N, Z, V, ...(about.reentry === 'other' ? scratch : [])]
  const points = tracer?.finish()
  const linePoints = new Map<Line, SourcePoint | undefined>()
  const onLine = points && ((line: Line, each: Op) => linePoints.set(line, points.get(each)))
  return {
    lines: emit(placeBlocks(code), frame, safePoints, { allowsTailCalls: !about.interrupt, ...options, onLine }),
    traced: fn.trace && { trace: fn.trace, frame, points: linePoints, savesCells: saved.length > 0 },
    convention: { arrivals, uses, clobbers: [...new Set(clobbers)].sort((a, b) => a - b) },
    frameSize: frameSize + (usesStack ? 0 : saved.length),
    touches: writtenBy(ops.filter((each) => !callsAssembly(each) && !callsC(each)))
      .concat(passesThroughSreg(fn) ? sreg : [])
      .filter(isZeroPage),
  }
}
