/**
 * Where a step may stop. The optimiser leaves stores, calls and decisions in their order, so these are landmarks. Other
 * work it moves at will, and that is a stop only where the source's own paths show that its line is then having its turn.
 */
import { positionOf } from '../source/source-file.ts'
import type { Spot } from './code-graph.ts'
import { SourcePaths, type SourceStep } from './source-paths.ts'

/** Instructions of one line, which run one after another. */
interface Run {
  readonly spots: Spot[]
  /** Its first and last steps that are sure to be in their turn. */
  sure?: { readonly first: SourceStep; readonly last: SourceStep }
}

const isLandmark = ({ point }: Spot) => !!point?.isKey && point.op.hasEffect && point.op.mnemonic !== 'jmp'

/** Taking in the parameters is no line to stop at. */
const isPrologue = ({ instruction, copy }: SourceStep) => instruction.span === copy.fn.span

function isSameLine(a: SourceStep | undefined, b: SourceStep | undefined): boolean {
  if (!a?.instruction.span || !b?.instruction.span) return false
  if (a.copy !== b.copy || isPrologue(a) !== isPrologue(b)) return false
  const here = a.instruction.span
  const there = b.instruction.span
  return here.file === there.file && positionOf(here).line === positionOf(there).line
}

function runsOf(spots: readonly Spot[], steps: ReadonlyMap<Spot, SourceStep>): Map<Spot, Run> {
  const runs = new Map<Spot, Run>()
  for (const spot of spots) {
    const [before, other] = spot.predecessors
    const goesOn = before?.successors.length === 1 && !other && isSameLine(steps.get(before), steps.get(spot))
    const run: Run = (goesOn && runs.get(before)) || { spots: [] }
    run.spots.push(spot)
    runs.set(spot, run)
  }
  return runs
}

export function stopsAmong(spots: readonly Spot[]): Set<Spot> {
  const outermost = spots.find(({ point }) => point)?.point?.origin.activations.at(-1)
  if (!outermost) return new Set()
  const paths = new SourcePaths(outermost.fn)
  const steps = new Map<Spot, SourceStep>()
  for (const spot of spots) if (spot.point) steps.set(spot, paths.stepAt(spot.point.origin.activations))
  const runOf = runsOf(spots, steps)
  const runs = [...new Set(runOf.values())]
  for (const run of runs) {
    const landmarks = run.spots.filter(isLandmark).flatMap((it) => steps.get(it) ?? [])
    for (const step of landmarks) step.isLandmark = true
    if (landmarks.length > 0) run.sure = { first: landmarks[0], last: landmarks[landmarks.length - 1] }
  }

  /** The sure steps that may come just before a spot, or just after it. */
  const nearest = (start: Spot, side: 'predecessors' | 'successors'): SourceStep[] => {
    const found = new Set<SourceStep>()
    const reached = new Set([start])
    for (const spot of reached) {
      if (side === 'predecessors' && spot === spots[0]) found.add(paths.entry)
      if (side === 'successors' && mayReturn(spot)) found.add(paths.exit)
      for (const next of spot[side]) {
        const sure = runOf.get(next)?.sure
        if (sure) found.add(side === 'predecessors' ? sure.last : sure.first)
        else reached.add(next)
      }
    }
    return [...found]
  }

  // Backwards, so that a loop's own lines count for more than what has been lifted out of it.
  for (const run of runs.toReversed()) {
    if (run.sure) continue
    const before = nearest(run.spots[0], 'predecessors')
    const after = nearest(run.spots[run.spots.length - 1], 'successors')
    const fits = (from: SourceStep, step: SourceStep) =>
      from !== step && after.every((to) => paths.liesBetween(from, step, to) || paths.opensArm(from, step, to))
    const working = run.spots.filter(({ point }) => point?.op.mnemonic !== 'jmp')
    const candidates = new Set(working.flatMap((it) => steps.get(it) ?? []))
    const step = [...candidates].find((it) => before.length > 0 && before.every((from) => fits(from, it)))
    if (step) run.sure = { first: step, last: step }
  }
  /** One step of the source may be a loop in the code, as a copy is. It is not stopped at on each round. */
  const isOwnLoop = (start: Spot, step: SourceStep) => {
    const branchesBack = start.predecessors.some((it) => steps.get(it) === step && it.successors.length > 1)
    if (branchesBack && ['copy', 'fill'].includes(step.instruction.op)) return true
    return nearest(start, 'predecessors').includes(step) && !paths.comesRound(step)
  }
  const isStop = ({ spots, sure }: Run) => sure && !isPrologue(sure.first) && !isOwnLoop(spots[0], sure.first)
  return new Set(runs.filter(isStop).map((run) => (run.spots[0] === spots[0] ? afterSaving(run) : run.spots[0])))
}

/** A function's first line is stopped at once its frame has been made, since the variables are hidden until then. */
function afterSaving({ spots }: Run): Spot {
  const work = spots.findIndex(isLandmark)
  const leading = spots.slice(0, work < 0 ? -1 : work)
  return spots[leading.findLastIndex(({ point, way }) => point?.hidesValues && !way) + 1]
}

function mayReturn({ instructions, point }: Spot): boolean {
  return point?.op.mnemonic !== 'table' && instructions.some(({ line }) => line.mnemonic === 'rts')
}
