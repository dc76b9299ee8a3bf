/** The targets of cc65 that hot65 assembles and links for, with no library or machine of its own. */
import { between } from '../source/ranges.ts'
import { atasciiCharmap } from './charmaps.ts'
import { chipsAtD000, commodore, kernalVectors } from './commodore-facts.ts'
import { geos } from './geos-cbm/facts.ts'
import { atasciiGlyphs, oricGlyphs, plainGlyphs } from './glyphs.ts'
import { type Platform, platform, processorVectors } from './platform.ts'

/** With no target named, the code may be for any computer, so a chip may be anywhere. */
const anyComputer = { io: [between(0, 0xffff)], vectors: kernalVectors }

/** Unless a PRG is asked for, the output is the linker's as it is, which need not have a load address. */
const otherCommodore = { ...commodore, containers: ['bin', 'prg', 'd64'] } satisfies Partial<Platform>

const apple = { glyphs: plainGlyphs, io: [between(0xc000, 0xcfff)], vectors: [0x3f0, 0x3fe, ...processorVectors] }
const ted = { ...otherCommodore, io: [between(0xfd00, 0xff3f)] }
const cbm2 = { ...otherCommodore, io: [between(0xd800, 0xdfff)], vectors: [0x300, 0x302, 0x304, ...processorVectors] }

export const none = platform('none', '', anyComputer)

export const others: readonly Platform[] = [
  platform('module', '', anyComputer),
  platform('apple2', 'APPLE2', apple),
  platform('apple2enh', 'APPLE2 APPLE2ENH', { ...apple, cpu: '65C02' }),
  platform('atari', 'ATARI', {
    charmap: atasciiCharmap,
    glyphs: atasciiGlyphs,
    io: [between(0xd000, 0xd7ff)],
    bankWindows: [between(0x4000, 0x7fff)],
    // The display list's interrupt, IRQ, and the vertical blank's two.
    vectors: [0x200, 0x216, 0x222, 0x224, ...processorVectors],
  }),
  platform('atmos', 'ATMOS', {
    glyphs: oricGlyphs,
    io: [between(0x0300, 0x03ff)],
    vectors: [0x245, 0x248, ...processorVectors],
  }),
  platform('c16', 'CBM C16', ted),
  platform('cbm510', 'CBM CBM510', cbm2),
  platform('cbm610', 'CBM CBM610', cbm2),
  platform('geos-apple', 'GEOS GEOS_APPLE', { ...geos, cpu: '65C02', io: apple.io }),
  platform('lunix', 'LUNIX', { io: chipsAtD000 }),
  platform('lynx', 'LYNX', { cpu: '65SC02', io: [between(0xfc00, 0xfdff), between(0xfff9, 0xfff9)] }),
  platform('pet', 'CBM PET', {
    ...otherCommodore,
    io: [between(0xe800, 0xefff)],
    vectors: [0x90, 0x92, 0x94, ...processorVectors],
  }),
  platform('plus4', 'CBM C16 PLUS4', ted),
  platform('supervision', 'SUPERVISION', { cpu: '65SC02', io: [between(0x2000, 0x3fff)] }),
  platform('vic20', 'CBM VIC20', { ...otherCommodore, io: [between(0x9000, 0x93ff), between(0x9800, 0x9fff)] }),
]
