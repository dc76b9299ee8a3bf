import { between } from '../../source/ranges.ts'
import { type Platform, platform } from '../platform.ts'

const simulator = {
  config: 'sim6502.cfg',
  libraryFolders: ['common', 'sim6502'],
  // Its counters, and the calls to its host.
  io: [between(0xffc0, 0xfff9)],
} satisfies Partial<Platform>

export const sim6502 = platform('sim6502', 'SIM6502', simulator)

export const sim65c02 = platform('sim65c02', 'SIM65C02', { ...simulator, cpu: '65C02' })
