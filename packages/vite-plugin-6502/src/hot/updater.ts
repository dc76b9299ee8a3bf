import { LiveProgram, type Outcome, replaceDiskFiles } from '@hot65/core/patch'
import type { Computer } from '@hot65/core/systems'
import { fromBase64 } from '../player/program-files.ts'
import type { Watch } from '../player/replay.ts'
import type { Session } from '../player/session.ts'
import type { Release } from './messages.ts'

type SetSymbols = (release: Release) => void

const mostNamed = 4

function listed(names: readonly string[]): string {
  const more = names.length - mostNamed
  return names.slice(0, mostNamed).join(', ') + (more > 0 ? ` and ${more} more` : '')
}

const blame = (mishap: string) => `the patch was at fault: ${mishap}`

function reasonFor({ changed, dormant = [] }: Outcome & { kind: 'patched' }): string {
  if (changed.length === 0) return 'no code or data changed'
  const edit = `${listed(changed)} changed`
  if (dormant.length === 0) return edit
  const which = dormant.length === changed.length ? (dormant.length > 1 ? 'they' : 'it') : listed(dormant)
  return `${edit}; ${which} will take effect when next used`
}

/** Brings each new build to one player: by a patch, else by a replay, else by a restart. */
export class Updater {
  private readonly session: Session
  private readonly setSymbols: SetSymbols
  private release: Release
  /** The bytes of the build that the machine has last been given. */
  private bytes: Uint8Array
  /** Each machine is followed from its first instruction, which for a replay is long before it is shown. */
  private readonly followers = new WeakMap<Computer, LiveProgram>()
  /** The one whose fault has been dealt with. */
  private faulty: LiveProgram | undefined
  live: LiveProgram
  /** What the machine runs, which during a replay is not the latest. */
  running: Release

  constructor(session: Session, release: Release, setSymbols: SetSymbols) {
    this.session = session
    this.setSymbols = setSymbols
    this.release = this.running = release
    this.bytes = session.program.bytes
    this.follow(session.machine)
    this.live = this.startedOn(session.machine)
    session.events.on('create', (machine) => this.follow(machine))
    session.events.on('advance', () => this.checkPatch())
    session.events.on('start', (machine) => {
      this.live = this.startedOn(machine)
    })
  }

  /** Whether the machine runs an earlier build than the latest. */
  get isBehind(): boolean {
    return this.running !== this.release
  }

  private follow(machine: Computer): void {
    this.followers.set(machine, new LiveProgram(machine, this.release.image))
  }

  private startedOn(machine: Computer): LiveProgram {
    this.bytes = this.session.program.bytes
    this.announce()
    return this.followers.get(machine) as LiveProgram
  }

  /** The machine now runs the latest release. */
  private announce(): void {
    const { symbols, types } = this.release.program
    this.running = this.release
    this.session.names = { symbols, types }
    this.setSymbols(this.release)
  }

  private checkPatch(): void {
    const { live, session } = this
    const { fault } = live
    if (!fault || this.faulty === live || session.isReplaying) return
    this.faulty = live
    const reason = blame(fault.reason)
    void (fault.isCrash ? session.replayIfSound(reason) : session.replayBecause(reason))
  }

  /** The debugger has paused the machine at a crash, which `watch` looks for too. It goes on if a patch was to blame. */
  async checkCrash(mishap: string, watch: Watch): Promise<void> {
    const { live, session } = this
    if (!live.isOnProbation || this.faulty === live || session.isReplaying) return
    this.faulty = live
    if (await session.replayIfSound(blame(mishap), watch)) session.resume()
  }

  dropIfDetached(): void {
    if (!this.session.canvas.isConnected) this.session.destroy()
  }

  /** Gives a function to call once the machine has been restored to this moment. */
  checkpoint(): () => void {
    const { running, bytes } = this
    return () => Object.assign(this, { running, bytes })
  }

  /** A machine that has been rewound to before an edit is given that edit again. */
  catchUp(): void {
    if (this.isBehind) this.apply()
  }

  update(release: Release): void {
    this.release = release
    const outcome = this.apply()
    if (outcome.kind === 'patched') this.session.events.emit('update', { kind: 'patched', reason: reasonFor(outcome) })
  }

  private apply(): Outcome {
    const { session } = this
    const outcome: Outcome = session.isReplaying
      ? { kind: 'refused', reason: 'the source changed again during a replay' }
      : session.silently(() => this.live.patch(this.release.image))
    if (outcome.kind === 'refused') void session.replayBecause(outcome.reason)
    else if (outcome.kind === 'ended') session.restartBecause(outcome.reason)
    if (outcome.kind !== 'patched') return outcome
    const { program } = session
    const machine: Computer = session.machine
    if (machine.disk && (program.format === 'd64' || program.format === 'cvt'))
      machine.disk = replaceDiskFiles(machine.disk, this.bytes, program.bytes)
    const [old = {}, fresh = {}] = [this.running.program.files, this.release.program.files]
    for (const name of Object.keys({ ...old, ...fresh }))
      if (old[name] !== fresh[name]) machine.setFile?.(name, name in fresh ? fromBase64(fresh[name]) : undefined)
    this.bytes = program.bytes
    this.faulty = undefined
    this.announce()
    return outcome
  }
}
