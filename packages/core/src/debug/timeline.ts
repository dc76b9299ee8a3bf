/** A machine's recent past. It keeps a snapshot twice a second, and reaches the frames between by running on from one. */

import type { Computer, Snapshot } from '../machine/computer.ts'

interface Moment {
  readonly frame: number
  readonly snapshot: Snapshot
  /** Brings back what belongs with the snapshot outside the machine. */
  readonly revive: () => void
}

const keptSeconds = 30
const momentsPerSecond = 2

export class Timeline {
  private readonly machine: Computer
  private readonly checkpoint: () => () => void
  private moments: Moment[] = []
  /** While the machine is in its past: all the input up to the present. */
  private future: Computer['inputLog'] | undefined

  constructor(machine: Computer, checkpoint: () => () => void) {
    this.machine = machine
    this.checkpoint = checkpoint
    this.keep()
  }

  get firstFrame(): number {
    return this.moments[0].frame
  }

  get lastFrame(): number {
    return this.future ? this.moments[this.moments.length - 1].frame : this.machine.frame
  }

  /** Call after each frame. */
  record(): void {
    const { frame, framesPerSecond } = this.machine
    this.dropFuture()
    if (frame - this.moments[this.moments.length - 1].frame >= framesPerSecond / momentsPerSecond) this.keep()
    while (frame - (this.moments[1]?.frame ?? frame) >= keptSeconds * framesPerSecond) this.moments.shift()
  }

  /** Call after a change that input alone would not bring about again: a patch, or an edited variable. */
  keep(): void {
    this.dropFuture()
    const { machine } = this
    this.moments.push({ frame: machine.frame, snapshot: machine.snapshot(), revive: this.checkpoint() })
  }

  /** Forgets all but the present. */
  clear(): void {
    this.moments = []
    this.future = undefined
    this.keep()
  }

  /** The later frames stay within reach until the machine runs or is changed. Make no sound meanwhile. */
  goTo(frame: number): void {
    const { machine } = this
    if (!this.future) this.keep()
    this.future ??= [...machine.inputLog]
    const target = Math.min(Math.max(frame, this.firstFrame), this.lastFrame)
    const moment = this.moments.findLast((it) => it.frame <= target) as Moment
    machine.restore(moment.snapshot)
    moment.revive()
    machine.replay(this.future.slice(machine.inputLog.length))
    while (machine.frame < target) machine.runFrame()
    machine.replay([])
  }

  private dropFuture(): void {
    if (!this.future) return
    this.future = undefined
    this.moments = this.moments.filter(({ frame }, index) => index === 0 || frame < this.machine.frame)
  }
}
