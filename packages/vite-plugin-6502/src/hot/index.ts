/** The page's end of the live loop. Only the dev server's modules import it. */

import { applyDifference } from '@hot65/core/patch'
import type { ViteHotContext } from 'vite/types/hot.d.ts'
import { DebugMaps } from '../panel/debug-maps.ts'
import { Debugger } from '../panel/debugger.ts'
import { addLauncher } from '../panel/launcher.ts'
import { fromBase64 } from '../player/program-files.ts'
import { type Followed, followers, type Session } from '../player/session.ts'
import type { Program } from '../player/types.ts'
import { BuildState } from './build-state.ts'
import { events, type Greeting, type Release, type Revision } from './messages.ts'
import { StatusBar } from './status-bar.ts'
import { Updater } from './updater.ts'

function addDebugger(target: Debugger): void {
  const { program, signal } = target.session
  const load = async (onClose: () => void) =>
    new (await import('../panel/debugger-panel.ts')).DebuggerPanel(target, onClose)
  const open = addLauncher(`Debug ${program.name}`, load, signal)
  // Whatever can be resumed needs the panel to resume it from.
  target.events.on('halt', (reason) => reason && reason.kind !== 'stop' && open())
}

/** The program of one import. It always holds the latest build, and each player that mounts it is kept up to date. */
export async function follow(
  hot: ViteHotContext,
  key: string,
  first: Release | undefined,
  id: string,
): Promise<Program> {
  const updaters = new Set<Updater>()
  const maps = new DebugMaps(hot)
  const builds = new BuildState(hot, key)
  const symbols: Record<string, number> = {}
  const program = { id, symbols } as unknown as Followed
  let latest: Release | undefined
  let arrived = () => {}

  const setSymbols = ({ program: { symbols: next } }: Release) => {
    for (const name in symbols) if (!Object.hasOwn(next, name)) delete symbols[name]
    Object.assign(symbols, next)
  }
  const take = (release: Release) => {
    Object.assign(program, release.program, { bytes: fromBase64(release.program.bytes), symbols })
    latest = release
  }
  program[followers] = (session: Session) => {
    const updater = new Updater(session, latest as Release, setSymbols)
    updaters.add(updater)
    new StatusBar(session, builds, () => updater.isBehind)
    addDebugger(new Debugger(session, updater, maps))
    session.signal.addEventListener('abort', () => updaters.delete(updater))
  }

  const greet = () => hot.send(events.greeting, { key, version: latest?.version } satisfies Greeting)
  const receive = (release: Release) => {
    if (release.key !== key || release.version === latest?.version) return
    take(release)
    if (updaters.size === 0) setSymbols(release)
    arrived()
    for (const updater of updaters) updater.update(release)
  }
  hot.on(events.release, (text: string) => receive(JSON.parse(text)))
  hot.on(events.revision, (text: string) => {
    const { baseVersion, difference, ...rest }: Revision = JSON.parse(text)
    if (rest.key !== key) return
    if (latest?.version === baseVersion) receive({ ...rest, image: applyDifference(latest.image, difference) })
    else greet()
  })
  // An update to the page's own code may have thrown a player's element away.
  hot.on('vite:afterUpdate', () => setTimeout(() => [...updaters].map((updater) => updater.dropIfDetached())))
  hot.on('vite:ws:connect', greet)
  if (first) receive(first)
  greet()
  if (!first) await new Promise<void>((resolve) => (arrived = resolve))
  return program
}
