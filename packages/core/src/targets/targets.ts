/** One description a target. Adding a target touches this table and `runtime/`. */

export interface Target {
  readonly name: string
  /** The target's code for each source byte. */
  readonly charmap: Uint8Array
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

/** PETSCII in its lower-case mode. The map is a permutation, as cc65's is, so no two codes collide. */
function petscii(): Uint8Array {
  const map = identity.slice()
  for (let letter = 0; letter < 26; letter++) {
    map[0x41 + letter] = 0xc1 + letter
    map[0x61 + letter] = 0x41 + letter
    map[0xc1 + letter] = 0x61 + letter
  }
  return map
}

const all: readonly Target[] = [
  {
    name: 'c64',
    charmap: petscii(),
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
  { name: 'none', charmap: identity, defines: [], config: 'none.cfg', libraryFolders: [], format: 'bin' },
]

export const targets: ReadonlyMap<string, Target> = new Map(all.map((target) => [target.name, target]))
