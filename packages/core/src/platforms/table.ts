/** One description a target. Adding a target touches this table and `runtime/`. */
import { atasciiGlyphs, type Glyphs, oricGlyphs, petsciiGlyphs, plainGlyphs } from './glyphs.ts'

export const programFormats = ['prg', 'd64', 'crt', 'cvt', 'bin'] as const

export type ProgramFormat = (typeof programFormats)[number]

export interface Target {
  readonly name: string
  /** A name from `isa/cpus.ts`. By default, the 6502. */
  readonly cpu?: string
  /** The target's code for each source byte. */
  readonly charmap: Uint8Array
  /** The target's code for characters beyond ASCII. Without it, such a character stands for its UTF-8 bytes. */
  readonly glyphs?: Glyphs
  /** Defined as 1 in C and in assembly. */
  readonly defines: readonly string[]
  /** The default linker configuration, in `runtime/cfg`. */
  readonly config: string
  /** Folders of `runtime/lib` that make its library; a later one replaces files of the same name. */
  readonly libraryFolders: readonly string[]
  /** The container of a bare import. */
  readonly format: ProgramFormat
  /** Those that it can be built as. `bin`, the linker's output as it is, is always among them. */
  readonly containers: readonly ProgramFormat[]
  /** Its files lie loose on a memory card, so a PRG brings them along. */
  readonly hasCard?: boolean
}

const identity = Uint8Array.from({ length: 256 }, (_, code) => code)

/** PETSCII in its lower-case mode. Codes that cc65 moves go where it moves them. */
function petscii(): Uint8Array {
  const map = identity.slice()
  for (let letter = 0; letter < 26; letter++) {
    map[0x41 + letter] = 0xc1 + letter
    map[0x61 + letter] = 0x41 + letter
    map[0xc1 + letter] = 0x61 + letter
  }
  for (const [from, to] of Object.entries(movedInPetscii)) map[from.charCodeAt(0)] = to
  return map
}

const movedInPetscii = {
  ...{ '\b': 0x14, '\n': 0x0d, '\v': 0x11, '\f': 0x93, '\r': 0x0a, '\x11': 0x0b, '\x14': 0x08, '\x93': 0x0c },
  ...{ '\\': 0xbf, _: 0xa4, '`': 0xad, '{': 0xb3, '|': 0xdd, '}': 0xab, '~': 0xb1, '\x7f': 0xdf, '\xc0': 0x60 },
  ...{ '\xdb': 0x7b, '\xdc': 0x7c, '\xdd': 0x7d, '\xde': 0x7e, '\xdf': 0x7f },
}

const commodore: Partial<Target> = { charmap: petscii(), glyphs: petsciiGlyphs, containers: ['prg', 'd64', 'bin'] }
const onlyBinary = { format: 'bin', containers: ['bin'] } as const

/** ATASCII has its own codes for the bell, the tab, the end of a line and clearing the screen. */
function atascii(): Uint8Array {
  return Object.assign(identity.slice(), { 7: 0xfd, 9: 0x7f, 10: 0x9b, 12: 0x7d })
}

/** A target that can be assembled and linked for. Each word of `defines` stands for `__WORD__`. */
function withoutLibrary(name: string, defines: string, rest: Partial<Target> = {}): Target {
  const names = (defines.match(/\w+/g) ?? []).map((word) => `__${word}__`)
  return { name, charmap: identity, defines: names, config: `${name}.cfg`, libraryFolders: [], ...onlyBinary, ...rest }
}

const all: readonly Target[] = [
  {
    name: 'c64',
    charmap: petscii(),
    glyphs: petsciiGlyphs,
    defines: ['__CBM__', '__C64__'],
    config: 'c64.cfg',
    libraryFolders: ['common', 'cbm', 'c64'],
    format: 'prg',
    containers: ['prg', 'd64', 'crt', 'bin'],
  },
  {
    name: 'c128',
    charmap: petscii(),
    glyphs: petsciiGlyphs,
    defines: ['__CBM__', '__C128__'],
    config: 'c128.cfg',
    libraryFolders: ['common', 'cbm', 'c128'],
    format: 'prg',
    containers: ['prg', 'd64', 'bin'],
  },
  {
    name: 'sim6502',
    charmap: identity,
    defines: ['__SIM6502__'],
    config: 'sim6502.cfg',
    libraryFolders: ['common', 'sim6502'],
    ...onlyBinary,
  },
  {
    name: 'sim65c02',
    cpu: '65C02',
    charmap: identity,
    defines: ['__SIM65C02__'],
    config: 'sim6502.cfg',
    libraryFolders: ['common', 'sim6502'],
    ...onlyBinary,
  },
  {
    ...withoutLibrary('cx16', 'CBM CX16', commodore),
    cpu: '65C02',
    libraryFolders: ['common', 'cbm', 'cx16'],
    format: 'prg',
    hasCard: true,
  },
  {
    name: 'geos-cbm',
    charmap: identity,
    defines: ['__GEOS__', '__GEOS_CBM__'],
    config: 'geos-cbm.cfg',
    libraryFolders: ['common', 'geos-cbm'],
    format: 'cvt',
    containers: ['cvt', 'd64', 'bin'],
  },
  withoutLibrary('none', ''),
  withoutLibrary('module', ''),
  withoutLibrary('apple2', 'APPLE2', { glyphs: plainGlyphs }),
  withoutLibrary('apple2enh', 'APPLE2 APPLE2ENH', { cpu: '65C02', glyphs: plainGlyphs }),
  withoutLibrary('atari', 'ATARI', { charmap: atascii(), glyphs: atasciiGlyphs }),
  withoutLibrary('atmos', 'ATMOS', { glyphs: oricGlyphs }),
  withoutLibrary('c16', 'CBM C16', commodore),
  withoutLibrary('cbm510', 'CBM CBM510', commodore),
  withoutLibrary('cbm610', 'CBM CBM610', commodore),
  withoutLibrary('geos-apple', 'GEOS GEOS_APPLE', { cpu: '65C02' }),
  withoutLibrary('lunix', 'LUNIX'),
  withoutLibrary('lynx', 'LYNX', { cpu: '65SC02' }),
  withoutLibrary('nes', 'NES'),
  withoutLibrary('pet', 'CBM PET', commodore),
  withoutLibrary('plus4', 'CBM C16 PLUS4', commodore),
  withoutLibrary('supervision', 'SUPERVISION', { cpu: '65SC02' }),
  withoutLibrary('vic20', 'CBM VIC20', commodore),
]

export const targets: ReadonlyMap<string, Target> = new Map(all.map((target) => [target.name, target]))

/** For the names that the code itself spells. */
export function targetNamed(name: 'c64' | 'sim6502' | 'none'): Target {
  return targets.get(name) as Target
}

export function containersOf(target: string): readonly ProgramFormat[] {
  return targets.get(target)?.containers ?? []
}

export const targetNames: readonly string[] = [...targets.keys()]
