import { between } from '../../source/ranges.ts'
import { chipsAtD000, commodore } from '../commodore-facts.ts'
import { platform } from '../platform.ts'

const basicRom = 0x4000
const mmuInEveryBank = between(0xff00, 0xff04)

export const c128 = platform('c128', 'CBM C128', {
  ...commodore,
  libraryFolders: ['common', 'cbm', 'c128'],
  basicStart: 0x1c01,
  io: [...chipsAtD000, mmuInEveryBank],
  rom: [between(0xc000, 0xcfff), between(0xe000, 0xffff)],
  bankWindows: [between(basicRom, 0xffff)],
  ceilings: { STARTUP: basicRom, LOWCODE: basicRom },
})
