import { firmware } from '../../../runtime/firmware/c64.js'
import type { ProgramFile } from '../../formats/program-file.ts'
import {
  type CommodoreSettings,
  commodoreKeys,
  commodoreOptions,
  mouse1351,
} from '../../machine/commodore/description.ts'
import type { System } from '../../machine/system.ts'
import { C64 } from './c64.ts'

const system: System<CommodoreSettings, C64> = {
  name: 'C64',
  title: 'a Commodore 64',
  cpu: '6502X',
  takesArguments: true,
  options: commodoreOptions,
  keys: commodoreKeys,
  mouse: mouse1351,
  create: (program, { roms = firmware, standard, reu }) =>
    new C64({ roms, program: program as ProgramFile, args: program.args, standard, reu }),
}

export default system
