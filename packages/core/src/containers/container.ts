import type { LinkResult } from '../link/link.ts'
import type { OutputFile } from '../link/output.ts'
import type { Platform } from '../platforms/platform.ts'
import type { BuildContext } from '../project/loaders.ts'
import type { Span } from '../source/source-file.ts'

/** A linked program, before it is put in a container. */
export interface LoadImage extends LinkResult {
  /** The entry's name, and so that of the program's own file among `files`. */
  readonly name: string
  readonly platform: Platform
  /** For a program that lies in a container's ROM: the bank of each memory area there. */
  readonly romBanks?: ReadonlyMap<string, number>
  /** Where the source itself tells a debugger to stop. */
  readonly breakpoints: readonly Span[]
  /** Why an edit starts this program again, if it is never patched. */
  readonly restartReason?: string
}

export interface WriteContext extends BuildContext {
  /** The paths of the files that the user wants to go with the program. */
  readonly extraFiles: readonly string[]
}

export interface Written {
  readonly bytes: Uint8Array
  /** Where the program's first byte goes in memory. */
  readonly loadAddress: number
  /** The files that the container does not hold, and that belong beside it. */
  readonly companions?: readonly OutputFile[]
  /** The machine finds the companions on a memory card, so the program brings them along. */
  readonly bringsCompanions?: boolean
}

export interface Container<Name extends string = string> {
  /** The extension of its files, and the query that asks for it. */
  readonly name: Name
  /** Throws a `FormatError` if the program does not suit it. Gives nothing after reporting any other error. */
  write(image: LoadImage, context: WriteContext): Written | undefined
  /** For one that is a ROM: the bank of each memory area that a link has put in it, if it has. */
  romBanks?(link: LinkResult): ReadonlyMap<string, number> | undefined
}
