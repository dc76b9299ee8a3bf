import { between } from '../../source/ranges.ts'
import { commodore } from '../commodore-facts.ts'
import { platform } from '../platform.ts'

const bankedRam = between(0xa000, 0xbfff)
const bankedRom = between(0xc000, 0xffff)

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
})
