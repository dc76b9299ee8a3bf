import { between } from '../../source/ranges.ts'
import { platform } from '../platform.ts'

export const nes = platform('nes', 'NES', {
  // The PPU with its mirrors, the APU, the pads, and the registers that some mappers have below their RAM.
  io: [between(0x2000, 0x5fff)],
  bankWindows: [between(0x6000, 0xffff)],
})
