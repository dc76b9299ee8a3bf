/** All of `systems.ts` at once, for Node: `build` in a test cannot wait, and `hot65 run` needs every table of options. */
import type { Simulator } from '../machine/simulator.ts'
import type { System } from '../machine/system.ts'
import c64 from './c64/system.ts'
import c128 from './c128/system.ts'
import cx16 from './cx16/system.ts'
import geos from './geos-cbm/system.ts'
import sim6502 from './sim6502/system.ts'
import type { SimulatorName, SystemName } from './systems.ts'

export const loadedSystems: Readonly<Record<SystemName, System>> = { c64, c128, cx16, 'geos-cbm': geos }

export const loadedSimulators: Readonly<Record<SimulatorName, Simulator>> = { sim6502, sim65c02: sim6502 }
