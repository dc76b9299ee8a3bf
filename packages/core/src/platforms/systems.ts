/** The machines, by target. Each is loaded only when it is asked for, and a bundler makes it a chunk of its own. */
import type { System } from '../machine/system.ts'

export type * from '../machine/computer.ts'
export type * from '../machine/system.ts'

export const systems = {
  c64: () => import('./c64/system.ts'),
  c128: () => import('./c128/system.ts'),
  cx16: () => import('./cx16/system.ts'),
  'geos-cbm': () => import('./geos-cbm/system.ts'),
}

/** Those that have no picture, and so no place in a page. */
export const simulators = {
  sim6502: () => import('./sim6502/system.ts'),
  sim65c02: () => import('./sim6502/system.ts'),
}

export type SystemName = keyof typeof systems
export type SimulatorName = keyof typeof simulators

type SystemOf<Name extends SystemName> = Awaited<ReturnType<(typeof systems)[Name]>>['default']

/** Where a type does not say which target it is, it is taken for the default one. */
type OrDefault<Target extends string> = Target extends SystemName ? Target : 'c64'

/** The class of a target's computer. */
export type MachineOf<Target extends string> = ReturnType<SystemOf<OrDefault<Target>>['create']>

/** The options of a target's computer. */
export type OptionsOf<Target extends string> = Parameters<SystemOf<OrDefault<Target>>['create']>[1]

export const hasSystem = (target: string): target is SystemName => Object.hasOwn(systems, target)

export const hasSimulator = (target: string): target is SimulatorName => Object.hasOwn(simulators, target)

export async function loadSystem(target: SystemName): Promise<System> {
  return (await systems[target]()).default
}
