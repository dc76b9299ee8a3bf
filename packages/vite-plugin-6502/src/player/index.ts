import { defineElement } from './element.ts'
import { Session } from './session.ts'
import type { MountOptions, Player, Program } from './types.ts'

export type { MountOptions, Player, PlayerElement, PlayerEvents, Program } from './types.ts'

defineElement()

/** The element carries its player under a global symbol, so that a reloaded copy of this module finds it too. */
const mounted = Symbol.for('hot65.player')

/** Runs `program` on a new canvas inside `element`, or on `element` if that is a canvas. */
export async function mount(element: Element | null, program: Program, options: MountOptions = {}): Promise<Player> {
  if (!(element instanceof Element)) throw new TypeError(`mount needs an element of the page, but got ${element}`)
  if (!(program?.bytes instanceof Uint8Array)) {
    throw new TypeError("mount needs a program, such as the default import of './main.c?prg'")
  }
  const host: Element & { [mounted]?: Player } = element
  host[mounted]?.destroy()
  host[mounted] = new Session(element, program, options)
  return host[mounted]
}
