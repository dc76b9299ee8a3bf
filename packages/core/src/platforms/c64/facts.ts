import { between } from '../../source/ranges.ts'
import { chipsAtD000, commodore } from '../commodore-facts.ts'
import { platform } from '../platform.ts'

export const c64 = platform('c64', 'CBM C64', {
  ...commodore,
  libraryFolders: ['common', 'cbm', 'c64'],
  containers: ['prg', 'd64', 'crt', 'bin'],
  basicStart: 0x0801,
  io: chipsAtD000,
  rom: [between(0xe000, 0xffff)],
  bankWindows: [between(0x8000, 0xbfff), between(0xd000, 0xffff)],
  prog8: {
    top: 0xd000,
    // BASIC keeps nothing in its floating-point work area between statements.
    zeroPage: {
      basicsafe: [between(0x02, 0x06), between(0x57, 0x70), between(0xf7, 0xfe)],
      floatsafe: [between(0x02, 0x06), between(0x2b, 0x55), between(0xf7, 0xfe)],
      kernalsafe: [between(0x02, 0x8f), between(0xf7, 0xfe)],
      full: [between(0x02, 0x8f), between(0xa3, 0xbf), between(0xf7, 0xfe)],
    },
  },
  disassembly: {
    cpu: '6502',
    identifier: 'RT:Commodore/C64-Kernal.sym65',
    identifiers: '^RT:Commodore/C64',
    symbols: ['kernal', 'chips', 'c64'],
  },
})
