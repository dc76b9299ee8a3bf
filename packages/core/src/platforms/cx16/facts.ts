import { between } from '../../source/ranges.ts'
import { commodore } from '../commodore-facts.ts'
import { platform } from '../platform.ts'

const bankedRam = between(0xa000, 0xbfff)
const bankedRom = between(0xc000, 0xffff)
const userZeroPage = between(0x22, 0x7f)
const basicZeroPage = between(0xa9, 0xff)

export const cx16 = platform('cx16', 'CBM CX16', {
  ...commodore,
  cpu: '65C02',
  libraryFolders: ['common', 'cbm', 'cx16'],
  containers: ['prg-on-card', 'd64', 'bin'],
  basicStart: 0x0801,
  io: [between(0x9f00, 0x9fff)],
  rom: [bankedRom],
  bankWindows: [bankedRam, bankedRom],
  bankedRam,
  prog8: {
    top: 0x9f00,
    zeroPage: {
      basicsafe: [userZeroPage],
      floatsafe: [userZeroPage],
      kernalsafe: [userZeroPage, basicZeroPage],
      full: [userZeroPage, basicZeroPage],
    },
  },
  disassembly: {
    cpu: 'W65C02',
    identifier: 'RT:Commodore/X16.sym65',
    identifiers: '^RT:.*X16',
    symbols: ['kernal', 'cx16'],
  },
})
