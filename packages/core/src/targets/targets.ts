/** One description a target. Adding a target touches this table and `runtime/`. */

export interface Target {
  readonly name: string
  /** The target's code for each source byte. */
  readonly charmap: Uint8Array
  /** The target's code for characters beyond ASCII. Without it, such a character stands for its UTF-8 bytes. */
  readonly glyphs?: ReadonlyMap<string, number>
  /** Defined as 1 in C and in assembly. */
  readonly defines: readonly string[]
  /** The default linker configuration, in `runtime/cfg`. */
  readonly config: string
  /** Folders of `runtime/lib` that make its library; a later one replaces files of the same name. */
  readonly libraryFolders: readonly string[]
  /** The container of a bare import. */
  readonly format: 'prg' | 'bin'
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

const petsciiGlyphs = new Map(Object.entries({ '£': 0x5c, '↑': 0x5e, '←': 0x5f, π: 0xde, '\u00a0': 0x20 }))

const all: readonly Target[] = [
  {
    name: 'c64',
    charmap: petscii(),
    glyphs: petsciiGlyphs,
    defines: ['__CBM__', '__C64__'],
    config: 'c64.cfg',
    libraryFolders: ['common', 'c64'],
    format: 'prg',
  },
  {
    name: 'sim6502',
    charmap: identity,
    defines: ['__SIM6502__'],
    config: 'sim6502.cfg',
    libraryFolders: ['common', 'sim6502'],
    format: 'bin',
  },
  { name: 'module', charmap: identity, defines: [], config: 'module.cfg', libraryFolders: [], format: 'bin' },
  { name: 'none', charmap: identity, defines: [], config: 'none.cfg', libraryFolders: [], format: 'bin' },
]

export const targets: ReadonlyMap<string, Target> = new Map(all.map((target) => [target.name, target]))

/** For the names that the code itself spells. */
export function targetNamed(name: 'c64' | 'sim6502' | 'none'): Target {
  return targets.get(name) as Target
}
