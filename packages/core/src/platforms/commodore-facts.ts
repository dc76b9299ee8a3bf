/** What Commodore's computers, and those modelled on them, have in common. */
import { between } from '../source/ranges.ts'
import { petsciiCharmap } from './charmaps.ts'
import { petsciiGlyphs } from './glyphs.ts'
import { type Platform, processorVectors } from './platform.ts'

/** The sixteen words from $0314: IRQ, BRK and NMI, then the KERNAL's calls. */
export const kernalVectors = [...Array.from({ length: 16 }, (_, index) => 0x314 + 2 * index), ...processorVectors]

/** The I/O area of the C64 and the C128, without the colour RAM in its middle. */
export const chipsAtD000 = [between(0xd000, 0xd7ff), between(0xdc00, 0xdfff)]

export const commodore = {
  charmap: petsciiCharmap,
  glyphs: petsciiGlyphs,
  containers: ['prg', 'd64', 'bin'],
  vectors: kernalVectors,
} satisfies Partial<Platform>
