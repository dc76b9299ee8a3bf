import { firmware } from '../../../runtime/firmware/c64.js'
import { type CommodoreSettings, commodoreKeys, commodoreOptions } from '../../machine/commodore/description.ts'
import type { System } from '../../machine/system.ts'
import { Geos, screenOrigin } from './geos.ts'

const system: System<CommodoreSettings, Geos> = {
  name: 'C64',
  title: 'a stand-in for GEOS',
  cpu: '6502X',
  options: commodoreOptions,
  keys: commodoreKeys,
  mouse({ mouse, standard }) {
    if (mouse === false) return undefined
    const origin = screenOrigin(standard)
    return {
      captures: false,
      input: ({ x, y, buttons }) => ({ type: 'pointer', x: x - origin.x, y: y - origin.y, buttons }),
    }
  },
  create: (program, { roms = firmware, standard, reu }) => new Geos({ roms, program, standard, reu }),
}

export default system
