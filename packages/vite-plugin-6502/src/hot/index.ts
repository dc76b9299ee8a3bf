/** The page's end of the live loop. Only the dev server's modules import it. */
import type { ViteHotContext } from 'vite/types/hot.d.ts'
import { type Followed, followers, type Session } from '../player/session.ts'
import type { Program } from '../player/types.ts'
import { events, type Greeting, type Release } from './messages.ts'
import { Updater } from './updater.ts'

function closeOverlays(): void {
  for (const overlay of document.querySelectorAll<Element & { close(): void }>('vite-error-overlay')) overlay.close()
}

/** The program of one import. It always holds the latest build, and each player that mounts it is kept up to date. */
export async function follow(hot: ViteHotContext, key: string, first: Release | undefined): Promise<Program> {
  const updaters = new Set<Updater>()
  const symbols: Record<string, number> = {}
  const program = { symbols } as unknown as Followed
  let latest = first
  let arrived = () => {}

  const setSymbols = (release: Release, locate = (address: number) => address) => {
    for (const name of Object.keys(symbols)) delete symbols[name]
    for (const [name, address] of Object.entries(release.program.symbols)) symbols[name] = locate(address)
  }
  const take = (release: Release) => {
    const bytes = Uint8Array.from(atob(release.program.bytes), (character) => character.charCodeAt(0))
    Object.assign(program, release.program, { bytes, symbols })
    setSymbols(release)
    latest = release
  }
  program[followers] = (session: Session) => {
    const updater = new Updater(session, latest as Release, setSymbols)
    updaters.add(updater)
    session.signal.addEventListener('abort', () => updaters.delete(updater))
  }

  hot.on(events.mended, closeOverlays)
  hot.on(events.release, (release: Release) => {
    if (release.key !== key || release.version === latest?.version) return
    if (!latest) closeOverlays()
    take(release)
    arrived()
    for (const updater of updaters) updater.update(release)
  })
  // An update to the page's own code may have thrown a player's element away.
  hot.on('vite:afterUpdate', () => setTimeout(() => [...updaters].map((updater) => updater.dropIfDetached())))
  const greet = () => hot.send(events.greeting, { key, version: latest?.version } satisfies Greeting)
  hot.on('vite:ws:connect', greet)
  greet()

  if (first) take(first)
  else await new Promise<void>((resolve) => (arrived = resolve))
  return program
}
