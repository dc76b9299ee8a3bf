/** The half of patching that runs beside the machine. It needs nothing of the toolchain. */
import { noCell } from '../machine/cells.ts'
import type { Computer, Insides } from '../machine/computer.ts'
import { sameData } from '../source/same-data.ts'
import { evaluate } from './formula.ts'
import type { Image } from './image.ts'
import { Layout, nowhere, type Token } from './layout.ts'
import { Comparison } from './match/comparison.ts'
import { changedLooseType } from './match/loose-types.ts'
import { findInstant, type Instant } from './plan/instant.ts'
import { Patch } from './plan/patch.ts'
import { Refusal } from './refusal.ts'
import { isDisposable, isReplaceable, loadedAtStart, Residence } from './residence.ts'
import { Shadow } from './track/shadow.ts'
import { Tracker } from './track/tracker.ts'

export { applyDifference, type ImageDifference } from './difference.ts'
export { replaceDiskFiles } from './disk.ts'
export type { Image }

export type Outcome =
  /** `changed` names what was edited. Those that are `dormant` take effect when they are next run or read. */
  | { readonly kind: 'patched'; readonly changed: readonly string[]; readonly dormant?: readonly string[] }
  /** The machine is as it was, though it may have run on. `ended` means that there is no state to keep. */
  | { readonly kind: 'refused' | 'ended'; readonly reason: string }

/** Why a machine that was patched is not to be trusted. */
export interface Fault {
  readonly reason: string
  /** The program may be to blame. It is not, if a replay of the same input does not crash. */
  readonly isCrash: boolean
}

const mostHookFrames = 50
const mostTrialFrames = 25
const mostInstants = 3
/** A crash within this many seconds of a patch may be the patch's. */
const probation = 10

function trackerFor(machine: Computer, { cpu, cells }: Insides, layout: Layout): Tracker {
  const shadow = new Shadow(layout, cells)
  const isLoaded = loadedAtStart(layout, cells)
  const isLate = layout.atoms.map((atom, index) => {
    const isAwaited = isReplaceable(atom) || (!isLoaded[index] && !(isDisposable(atom) && atom.segment !== 'ONCE'))
    return isAwaited && layout.cells[index] !== noCell
  })
  shadow.seed(isLoaded, isLate)
  const tracker = new Tracker(shadow, cpu, cells, (address) => machine.peek(address))
  cpu.observe(tracker)
  return tracker
}

/** Follows one machine through the builds of its program. */
export class LiveProgram {
  /** Always 0: a patch takes no memory but what the new build does. */
  readonly claimedBytes = 0
  private readonly machine: Computer
  private readonly insides: Insides
  private readonly tracker: Tracker

  /** `machine` must have been started with the build that `image` describes. */
  constructor(machine: Computer, image: Image) {
    const { insides } = machine
    if (!insides) throw new TypeError('this computer cannot be patched')
    const layout = new Layout(image, insides.cells)
    this.machine = machine
    this.insides = insides
    this.tracker = trackerFor(machine, insides, layout)
    if (machine.cycle > 0) this.catchUp(layout)
    // It is never patched, so nothing need be followed.
    if (image.restartReason) insides.cpu.observe(undefined)
  }

  /** Set if the program has used what a patch could not correct, or has stopped soon after one. Replay it then. */
  get fault(): Fault | undefined {
    const { fault } = this.tracker.memory
    if (fault) return { reason: fault, isCrash: false }
    const { stopped } = this.machine
    return stopped && this.isOnProbation ? { reason: stopped.message, isCrash: true } : undefined
  }

  /** Whether the last patch is so recent that a crash may be its doing. */
  get isOnProbation(): boolean {
    const { cycle, cyclesPerFrame, framesPerSecond } = this.machine
    const { patchedAt } = this.tracker
    return patchedAt !== undefined && cycle - patchedAt < probation * cyclesPerFrame * framesPerSecond
  }

  private get layout(): Layout {
    return this.tracker.shadow.layout
  }

  /** Where something is now, given its address in a cold start of the present build. That is where a patch puts it. */
  locate(address: number): number {
    return address
  }

  /** Where an atom of the present build is, by its index in the image. */
  addressOf(atom: number): number {
    return this.layout.atoms[atom].address
  }

  /** Tells which atom is at an address, with the overlays and the bank that are in memory now. */
  atomFinder(): (address: number) => number | undefined {
    const { layout } = this
    const { cells } = this.insides
    const residence = new Residence(this.tracker.shadow, cells)
    return (address) => {
      const position = residence.positionAt(cells.forRead(address))
      const found = position === nowhere ? residence.positionAt(address) : position
      if (found !== nowhere) return layout.indexAt(found)
      const index = layout.atoms.findIndex(
        (it) => it.space.bank !== undefined && address >= it.address && address < it.address + it.size,
      )
      return index < 0 ? undefined : index
    }
  }

  /** The machine's snapshots hold all that the patcher knows, so the function that this gives has nothing to do. */
  checkpoint(): () => void {
    return () => {}
  }

  /** Applies a new build whole, between two instructions, or not at all. It may run the machine, so mute that. */
  patch(image: Image): Outcome {
    if (image.restartReason) return { kind: 'ended', reason: image.restartReason }
    const ended = { kind: 'ended', reason: 'the program was not running' } as const
    try {
      const { machine, tracker, layout: old, fault } = this
      const { cpu, cells } = this.insides
      const residence = new Residence(tracker.shadow, cells)
      if (!this.isAlive(residence)) return ended
      if (tracker.isLost) throw new Refusal('the machine has been restored to a moment that was not followed')
      if (fault) throw new Refusal(fault.reason)
      const fresh = new Layout(image, cells)
      const comparison = new Comparison(old, fresh)
      checkBuilds(comparison)
      const instant = findInstant({
        machine,
        cpu,
        cells,
        tracker,
        shadow: tracker.shadow,
        residence,
        comparison,
        old,
        fresh,
      })
      if (!instant) return ended
      const { changed, dormant } = this.patchAt(instant, mostInstants).report
      return dormant.length > 0 ? { kind: 'patched', changed, dormant } : { kind: 'patched', changed }
    } catch (error) {
      if (error instanceof Refusal) return { kind: 'refused', reason: error.message }
      throw error
    }
  }

  /** A patch that is in doubt is tried out, and the machine is then put back to the moment of the patch. */
  private patchAt(instant: Instant, attempts: number): Patch {
    const { machine } = this
    const patch = new Patch(instant)
    const before = patch.needsTrial ? machine.snapshot() : undefined
    const undo = patch.apply()
    const { hook } = this.layout.image
    if (hook !== undefined) this.call(evaluate(hook, this.layout))
    if (!before) return patch
    const after = machine.snapshot()
    const reason = this.tryOut(patch)
    if (reason === undefined) {
      machine.restore(after)
      return patch
    }
    undo()
    machine.restore(before)
    // What is wrong in the middle of a loop's turn may be right at its start.
    const other = attempts > 1 ? findInstant(instant.situation, instant) : undefined
    if (!other) throw new Refusal(reason)
    return this.patchAt(other, attempts - 1)
  }

  private tryOut(patch: Patch): string | undefined {
    const { machine, tracker } = this
    for (let frame = 0; frame < mostTrialFrames && !tracker.memory.fault && !patch.isSettled; frame++)
      machine.runFrame()
    return tracker.memory.fault ?? patch.verdict()
  }

  /** Learns what a machine that has run already has been through, from another that is given the same input. */
  private catchUp(layout: Layout): void {
    const { machine } = this
    const twin = this.insides.afresh()
    const tracker = trackerFor(twin, twin.insides as Insides, layout)
    twin.replay(machine.inputLog)
    while (twin.frame < machine.frame) twin.runFrame()
    twin.runUntil(() => twin.cycle >= machine.cycle, machine.cycle - twin.cycle)
    const saved = tracker.save()
    saved.shadow.follow(this.insides.cells)
    this.tracker.load(twin.cpu.pc === machine.cpu.pc && sameData(twin.ram, machine.ram) ? saved : undefined)
  }

  /** Whether the processor is in the program, will return to it, or will be sent there by an interrupt. */
  private isAlive(residence: Residence): boolean {
    const { machine } = this
    const { cpu, cells } = this.insides
    const vectors = [...this.layout.image.vectors, ...(machine.operatingSystem?.pointers ?? [])]
    const ways = [
      cpu.pc,
      ...cpu.callStack().map(({ returnAddress }) => returnAddress - 1),
      ...vectors.map((vector) => cells.get(vector) | (cells.get(vector + 1) << 8)),
    ]
    const isInside = (address: number) =>
      [address, cells.forRead(address)].some((cell) => residence.positionAt(cell) !== nowhere)
    // It may be running a copy of itself, which it has put in memory that no atom has.
    const isInCopy = this.tracker.shadow.writers[cells.forRead(cpu.pc)] > 0 && cpu.pc >= 0x100
    return !machine.stopped && (isInCopy || ways.some((address) => address >= 0x200 && isInside(address)))
  }

  /** Runs a subroutine as an interrupt would, and comes back with the registers as they were. */
  private call(address: number): void {
    const { machine, tracker } = this
    const { cpu, ram } = machine
    const { a, x, y, s, pc, status } = cpu
    const tags = { a: tracker.a, x: tracker.x, y: tracker.y }
    ram[0x100 | s] = (pc - 1) >> 8
    ram[0x100 | ((s - 1) & 0xff)] = pc - 1
    Object.assign(cpu, { s: (s - 2) & 0xff, pc: address })
    machine.runUntil(() => cpu.pc === pc && cpu.s === s, mostHookFrames * machine.cyclesPerFrame)
    Object.assign(cpu, { a, x, y, s, pc, status })
    Object.assign(tracker, tags)
  }
}

/** Refuses the edits that no state of the machine would allow. */
function checkBuilds(comparison: Comparison): void {
  const { fresh } = comparison
  for (const [index, { isStartUp, segment, title }] of fresh.atoms.entries()) {
    const isEdited = (token: Token) => comparison.pairFor(token)?.isEdited ?? true
    if (isStartUp && segment === 'ONCE' && fresh.tokensOf(index).some(isEdited))
      throw new Refusal(`start-up code that has already run has changed (${title})`)
  }
  const type = changedLooseType(comparison, 'c')
  if (type) throw new Refusal(`the layout of ${type} has changed, and its objects cannot all be found`)
}
