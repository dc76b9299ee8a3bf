/** All that the toolchain knows of a computer. Each `NAME/facts.ts` gives one, as plain data. */
import type { ContainerId } from '../containers/table.ts'
import type { DecodableCpu } from '../isa/decoding.ts'
import type { PlatformFacts } from '../opt/facts.ts'
import { between, type Range } from '../source/ranges.ts'
import { asciiCharmap } from './charmaps.ts'
import type { Glyphs } from './glyphs.ts'

/** What the front ends need. */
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
}

/** The memory that a Prog8 program, which brings no cfg, is laid out in. */
export interface Prog8Memory {
  /** Just past the RAM that a program has by default. */
  readonly top: number
  /** What is free under each `%zeropage`. */
  readonly zeroPage: Readonly<Record<'basicsafe' | 'floatsafe' | 'kernalsafe' | 'full', readonly Range[]>>
}

/** What the disassembler starts a project with. */
export interface DisassemblyFacts {
  readonly cpu: DecodableCpu
  /** How a `.dis65` project names the platform's symbol file. */
  readonly identifier: string
  /** A regular expression for all such names. */
  readonly identifiers: string
  /** The files of `runtime/symbols` that stand in for those. */
  readonly symbols: readonly string[]
}

export interface Platform extends Target, PlatformFacts {
  /** The default linker configuration, in `runtime/cfg`. */
  readonly config: string
  /** Folders of `runtime/lib` that make its library; a later one replaces files of the same name. */
  readonly libraryFolders: readonly string[]
  /** What a program can be built as, the usual one first. */
  readonly containers: readonly ContainerId[]
  /** Where BASIC's program starts. With it, a program with no `main` and no cfg is linked by `NAME-asm.cfg`. */
  readonly basicStart?: number
  /** Where the selected bank of RAM shows. A memory area of the cfg that lies there names its bank. */
  readonly bankedRam?: Range
  /** By segment, the address that its code must stay below, since it runs with a ROM over what lies above. */
  readonly ceilings?: Readonly<Record<string, number>>
  /** A segment that the default cfg cannot do without, and what to tell a user whose program has none. */
  readonly neededSegment?: { readonly name: string; readonly advice: string }
  /** With this, `basicStart` and a folder in `runtime/prog8`, Prog8 can be built for it. */
  readonly prog8?: Prog8Memory
  readonly disassembly?: DisassemblyFacts
}

/** NMI and IRQ. */
export const processorVectors = [0xfffa, 0xfffe]

/** A platform with the facts that hold of most. Each word of `defines` stands for `__WORD__`. */
export function platform(name: string, defines: string, facts: Partial<Platform> & Pick<Platform, 'io'>): Platform {
  return {
    name,
    defines: (defines.match(/\w+/g) ?? []).map((word) => `__${word}__`),
    charmap: asciiCharmap,
    config: `${name}.cfg`,
    libraryFolders: [],
    containers: ['bin'],
    rom: [],
    bankWindows: [],
    // A smaller number is more likely an index, or the address of a screen.
    sharedRam: [between(0x8000, 0xffff)],
    vectors: processorVectors,
    blockingCalls: [],
    eventCalls: [],
    ...facts,
  }
}
