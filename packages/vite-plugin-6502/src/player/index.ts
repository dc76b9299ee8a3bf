import type { MachineOf, System } from '@hot65/core/systems'
import { defineElement } from './element.ts'
import { Session } from './session.ts'
import { fetchSystem, presentSystem } from './systems.ts'
import type { MountOptions, Player, Program } from './types.ts'

export type { MountOptions, Player, PlayerElement, PlayerEvents, Program } from './types.ts'

defineElement()

/** The element carries its player under a global symbol, so that a reloaded copy of this module finds it too. */
const mounted = Symbol.for('hot65.player')

/** The last of the mounts that wait for a machine, by element. */
const waiting = new WeakMap<Element, Promise<System>>()

/** Mounts on one element finish in the order in which they began, so the last one stays. */
async function systemInTurn(element: Element, program: Program): Promise<System> {
  const turn = Promise.allSettled([waiting.get(element)]).then(() => fetchSystem(program))
  waiting.set(element, turn)
  try {
    return await turn
  } finally {
    if (waiting.get(element) === turn) waiting.delete(element)
  }
}

/** Runs `program` on a new canvas inside `element`, or on `element` if that is a canvas. */
export async function mount<Target extends string = string>(
  element: Element | null,
  program: Program<Target>,
  options: MountOptions = {},
): Promise<Player<MachineOf<Target>>> {
  if (!(element instanceof Element)) throw new TypeError(`mount needs an element of the page, but got ${element}`)
  if (!(program?.bytes instanceof Uint8Array)) {
    throw new TypeError("mount needs a program, such as the default import of './main.c?prg'")
  }
  const atHand = waiting.has(element) ? undefined : presentSystem(program)
  const system = atHand ?? (await systemInTurn(element, program))
  const host: Element & { [mounted]?: Player<unknown> } = element
  host[mounted]?.destroy()
  host[mounted] = new Session(element, program, system, options)
  return host[mounted] as Player<MachineOf<Target>>
}
