/** The paths through one function as its source has them, with those of the functions that were inlined into it. */
import type { Instruction, IrFunction } from '../ir/ir.ts'
import type { Activation } from '../ir/origins.ts'

/** An instruction of the front end's, in one of the inlined copies of its function. */
export interface SourceStep {
  readonly instruction: Instruction
  readonly copy: Copy
  /** For a call. */
  inlined?: Copy
  /** The finished code has an effect that stands for it, which would show if it ran. */
  isLandmark?: boolean
  successors?: readonly SourceStep[]
}

interface Copy {
  readonly fn: IrFunction
  readonly call?: SourceStep
  readonly steps: Map<Instruction, SourceStep>
}

type Barrier = (step: SourceStep) => boolean

const decides = ({ instruction: { op } }: SourceStep) => op === 'branch' || op === 'switch'
const anyLandmark: Barrier = (step) => step.isLandmark === true
/** One copy of a test may be folded away while another stays, as where a loop is sure to run once. */
const firmLandmark: Barrier = (step) => anyLandmark(step) && !decides(step)

function stepIn(copy: Copy, instruction: Instruction): SourceStep {
  const step = copy.steps.get(instruction) ?? { instruction, copy }
  copy.steps.set(instruction, step)
  return step
}

const startOf = (copy: Copy) => stepIn(copy, copy.fn.blocks[0].instructions[0])

export class SourcePaths {
  /** Before the function's first instruction, and after its last. */
  readonly entry: SourceStep
  readonly exit: SourceStep
  private readonly outermost: Copy

  constructor(fn: IrFunction) {
    this.outermost = { fn, steps: new Map() }
    const start = startOf(this.outermost)
    this.entry = { ...start, successors: [start] }
    this.exit = { ...start, successors: [] }
  }

  /** Ask for every step before asking about paths, since this is how inlined calls become known. */
  stepAt(activations: readonly Activation[]): SourceStep {
    let step: SourceStep | undefined
    for (const { fn, instruction } of activations.toReversed()) {
      if (step) step.inlined ??= { fn, call: step, steps: new Map() }
      step = stepIn(step?.inlined ?? this.outermost, instruction)
    }
    return step as SourceStep
  }

  /** Whether `step` must have run, if `from` and `to` have run with no landmark between them. */
  liesBetween(from: SourceStep, step: SourceStep, to: SourceStep): boolean {
    if (step === to) return true
    for (const barrier of [anyLandmark, firmLandmark]) {
      if (this.leads(from, to, (it) => it === step || barrier(it))) return false
      if (this.leads(from, step, barrier) && this.leads(step, to, barrier) && !barrier(step)) return true
    }
    return false
  }

  /** Whether `step` is on a way out of `from` before any further choice, and `to` can come next. */
  opensArm(from: SourceStep, step: SourceStep, to: SourceStep): boolean {
    return this.leads(from, step, (it) => anyLandmark(it) || decides(it)) && this.leads(step, to, anyLandmark)
  }

  /** Whether `step` can run again with no other landmark between. */
  comesRound(step: SourceStep): boolean {
    return this.leads(step, step, anyLandmark)
  }

  private leads(from: SourceStep, to: SourceStep, barrier: Barrier): boolean {
    const reached = new Set(this.successorsOf(from))
    for (const step of reached) {
      if (step === to) return true
      if (!barrier(step)) for (const next of this.successorsOf(step)) reached.add(next)
    }
    return false
  }

  private successorsOf(step: SourceStep): readonly SourceStep[] {
    step.successors ??= this.findSuccessors(step)
    return step.successors
  }

  private findSuccessors(step: SourceStep): SourceStep[] {
    const { instruction, copy, inlined } = step
    const [callee] = instruction.operands
    if (instruction.op === 'return') return copy.call ? following(copy.call) : [this.exit]
    if (inlined) return [startOf(inlined), ...(step.isLandmark ? following(step) : [])]
    // A function's last call of itself may have become a jump to its start.
    const mayLoop = instruction.op === 'call' && callee.op === 'global' && callee.symbol === copy.fn.name
    return mayLoop && !step.isLandmark ? [startOf(copy), ...following(step)] : following(step)
  }
}

function following({ instruction, copy }: SourceStep): SourceStep[] {
  const { instructions, successors } = instruction.block
  const next = instructions[instructions.indexOf(instruction) + 1]
  return next ? [stepIn(copy, next)] : successors.map((block) => stepIn(copy, block.instructions[0]))
}
