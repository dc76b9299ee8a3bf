import type { C64 } from '@hot65/core/machine/c64'
import { LiveProgram, type Outcome, replaceDiskFiles } from '@hot65/core/patch'
import type { Session } from '../player/session.ts'
import type { PlayerEvents } from '../player/types.ts'
import type { Release } from './messages.ts'
import { Notice } from './notice.ts'

type SetSymbols = (release: Release, locate?: (address: number) => number) => void

const mostNamed = 4

function listed(names: readonly string[]): string {
  const more = names.length - mostNamed
  return names.slice(0, mostNamed).join(', ') + (more > 0 ? ` and ${more} more` : '')
}

/** Brings each new build to one player: by a patch, else by a replay, else by a restart. */
export class Updater {
  private readonly session: Session
  private readonly setSymbols: SetSymbols
  private readonly notice: Notice
  private release: Release
  /** The bytes of the build that the machine has last been given. */
  private bytes: Uint8Array
  private live: LiveProgram

  constructor(session: Session, release: Release, setSymbols: SetSymbols) {
    this.session = session
    this.setSymbols = setSymbols
    this.release = release
    this.bytes = session.program.bytes
    this.live = this.startedOn(session.machine)
    this.notice = new Notice(session)
    session.events.on('start', (machine) => {
      this.live = this.startedOn(machine)
    })
    session.events.on('progress', (share) => this.notice.showProgress(share))
    session.events.on('update', (update) => this.notice.show(update))
  }

  private startedOn(machine: C64): LiveProgram {
    this.bytes = this.session.program.bytes
    this.announce()
    return new LiveProgram(machine, this.release.image)
  }

  /** The machine now runs the latest release. `locate` gives where patches have put its parts. */
  private announce(locate?: (address: number) => number): void {
    const { symbols, types } = this.release.program
    this.session.names = { symbols, types, locate }
    this.setSymbols(this.release, locate)
  }

  dropIfDetached(): void {
    if (!this.session.canvas.isConnected) this.session.destroy()
  }

  update(release: Release): void {
    const { session } = this
    this.release = release
    const outcome: Outcome = session.isReplaying
      ? { kind: 'refused', reason: 'the source changed again during a replay' }
      : this.live.patch(release.image)
    const report = (update: PlayerEvents['update']) => session.events.emit('update', update)
    if (outcome.kind === 'patched') {
      const { machine, program } = session
      if (program.format === 'd64') machine.disk = replaceDiskFiles(machine.disk, this.bytes, program.bytes)
      this.bytes = program.bytes
      this.announce((address) => this.live.locate(address))
      report({
        kind: 'patched',
        reason: outcome.changed.length > 0 ? `${listed(outcome.changed)} changed` : 'no code or data changed',
      })
    } else if (outcome.kind === 'refused') void session.replayBecause(outcome.reason)
    else session.restartBecause(outcome.reason)
  }
}
