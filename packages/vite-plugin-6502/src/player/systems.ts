/** How the player comes by a program's `System`. It imports none itself, so a page loads only those that it uses. */
import type { System } from '@hot65/core/systems'
import type { MountOptions, Program } from './types.ts'

/** The module of an imported program puts its system here, by target, so that the program starts with no wait. */
const present = Symbol.for('hot65.systems')

function presentSystems(): Map<string, System> {
  const page: { [present]?: Map<string, System> } = globalThis as object
  page[present] ??= new Map()
  return page[present]
}

/** Nothing if the page has yet to load it. */
export function presentSystem({ target }: Program): System | undefined {
  return presentSystems().get(target)
}

export async function fetchSystem(program: Program): Promise<System> {
  const { name, target } = program
  const known = presentSystem(program)
  if (known) return known
  // In the page's own chunk, the table would make a bundler warn that a system is imported both ways.
  const { hasSystem, loadSystem } = await import('@hot65/core/systems')
  if (!hasSystem(target)) throw new Error(`${name} is built for ${target}, and the player has no such machine`)
  const system = await loadSystem(target)
  presentSystems().set(target, system)
  return system
}

/** Whether the computer has a use for this set of ROMs. */
export function takesRoms({ options }: System, roms: MountOptions['roms']): boolean {
  if (!roms || options.roms?.kind !== 'roms') return false
  const { kernal, basic, chargen } = roms
  return !options.roms.areForAnother?.({ kernal, basic, chargen })
}

/** Those of `options` that the computer has. Any that stand under the target's name come first. */
export function machineOptions(system: System, target: string, options: MountOptions): Record<string, unknown> {
  const all = { ...options, ...Reflect.get(options, target) }
  if (!takesRoms(system, all.roms)) all.roms = undefined
  return Object.fromEntries(Object.keys(system.options).map((name) => [name, all[name]]))
}
