import { firmware } from '../../../runtime/firmware/c128.js'
import type { ProgramFile } from '../../formats/program-file.ts'
import { geoRamSizes, ramCartSizes } from '../../machine/chips/paged-ram.ts'
import {
  type CommodoreSettings,
  commodoreKeys,
  commodoreOptions,
  mouse1351,
} from '../../machine/commodore/description.ts'
import { romSizes as c64RomSizes } from '../../machine/commodore/roms.ts'
import type { OptionTable, System } from '../../machine/system.ts'
import type { Hardware } from './board.ts'
import { C128, type C128Options, screenChoices } from './c128.ts'

export interface C128Settings extends CommodoreSettings, Omit<Hardware, 'reu'>, Pick<C128Options, 'screens'> {}

const options: OptionTable<C128Settings> = {
  ...commodoreOptions,
  roms: { ...commodoreOptions.roms, areForAnother: ({ kernal }) => kernal?.length === c64RomSizes.kernal },
  screens: {
    kind: 'choice',
    choices: screenChoices,
    flag: 'screens',
    help: 'the screens to show; auto is the one in use',
  },
  columns: {
    kind: 'choice',
    choices: [40, 80],
    flag: 'columns',
    help: 'the screen to start on; --screens 80 sets it too',
  },
  ram: { kind: 'choice', choices: [128, 256], unit: 'KB', flag: 'ram', help: 'have two banks of RAM, or four' },
  vdcRam: { kind: 'choice', choices: [16, 64], unit: 'KB', flag: 'vdc-ram', help: "the VDC's RAM, by default 64" },
  geoRam: { kind: 'choice', choices: geoRamSizes, unit: 'KB', flag: 'georam', help: 'plug in a GeoRAM' },
  ramCart: { kind: 'choice', choices: ramCartSizes, unit: 'KB', flag: 'ramcart', help: 'plug in a RamCart' },
  functionRam: {
    kind: 'choice',
    choices: ['internal', 'external'],
    flag: 'function-ram',
    help: 'put RAM in the place of a function ROM',
  },
  swiftLink: { kind: 'switch', help: 'plug in a SwiftLink' },
}

const system: System<C128Settings, C128> = {
  name: 'C128',
  title: 'a Commodore 128',
  cpu: '6502X',
  takesArguments: true,
  options,
  keys: commodoreKeys,
  mouse: mouse1351,
  create: (program, { roms = firmware, ...hardware }) =>
    new C128({ ...hardware, roms, program: program as ProgramFile, args: program.args }),
}

export default system
