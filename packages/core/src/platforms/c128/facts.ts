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
  prog8: {
    top: 0xc000,
    // BASIC keeps nothing in its floating-point work area between statements.
    zeroPage: {
      basicsafe: [between(0x59, 0x72), between(0xfa, 0xfe)],
      floatsafe: [between(0x2d, 0x4f), between(0xfa, 0xfe)],
      kernalsafe: [between(0x0a, 0x8f), between(0xfa, 0xfe)],
      full: [between(0x0a, 0x8f), between(0xa3, 0xbf), between(0xfa, 0xfe)],
    },
  },
  disassembly: {
    cpu: '6502',
    identifier: 'RT:Commodore/C128-Kernal.sym65',
    identifiers: '^RT:Commodore/C128',
    symbols: ['kernal', 'chips', 'c128'],
  },
})
