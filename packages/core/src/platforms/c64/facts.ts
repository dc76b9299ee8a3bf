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
})
