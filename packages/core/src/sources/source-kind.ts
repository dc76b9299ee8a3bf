import type { AssemblerOptions } from '../asm/assemble.ts'
import type { CompileOptions } from '../c/compile.ts'
import type { ProgramFormat } from '../containers/table.ts'
import type { Config } from '../link/config.ts'
import type { LinkResult } from '../link/link.ts'
import type { ObjectFile } from '../object/object-file.ts'
import type { BuildContext } from '../project/loaders.ts'
import type { Unit } from '../project/units.ts'
import type { Diagnostic } from '../source/diagnostics.ts'
import type { Files } from '../source/files.ts'
import type { SourceFile, Span } from '../source/source-file.ts'

/** A way from one source to others: a header that it includes, or a file that it names for the link. */
export type Lead =
  | { readonly kind: 'header'; readonly path: string; readonly span: Span }
  | { readonly kind: 'file'; readonly name: string; readonly span: Span }

export interface Translation {
  readonly units: readonly Unit[]
  readonly leads?: readonly Lead[]
  /** The files whose text is part of it. None of them is built again as a header's twin. */
  readonly included?: readonly string[]
  /** The memory map that the source itself lays down. */
  readonly config?: Config
  /** Where it tells a debugger to stop. */
  readonly breakpoints?: readonly Span[]
}

/** The tools, set up for one file. */
export interface TranslationContext extends BuildContext {
  readonly isEntry: boolean
  compilerOptions(): CompileOptions
  readonly assemblerOptions: AssemblerOptions
  /** Assembles with those options, and with whatever else the command was asked for, such as a listing. */
  assemble(source: SourceFile): ObjectFile
}

/** A link, and what stands in the way of each container that it cannot be put in. */
export interface Linked {
  readonly link: LinkResult
  readonly obstacle?: (format: ProgramFormat) => string | undefined
}

export interface SourceKind {
  /** For messages, with its article if it needs one. */
  readonly title: string
  /** In lower case, without the dot. */
  readonly extensions: readonly string[]
  /** A program can start from it. */
  readonly canBeEntry: boolean
  /** An entry of this kind imports the other files of its kind, so they are not linked beside it. */
  readonly hasModules?: boolean
  /** Takes one file as far as it can go alone. */
  translate?(file: SourceFile, context: TranslationContext): Translation
  /** In place of `translate`, for a file that is a whole program, and is laid out anew for each container. */
  link?(entry: string, context: BuildContext, format: ProgramFormat | undefined): Linked | undefined
  /** The only target that it can be built for. */
  readonly target?: string
  /** Why an edit starts such a program again, if it is never patched. */
  readonly restartReason?: string
  /** For an entry: why its program cannot be put in a container. */
  obstacle?(link: LinkResult, format: ProgramFormat): string | undefined
  /** For a kind that C includes a header of, which need not be on the disk. */
  readonly headers?: {
    /** The source that the header at `path` is made from, if there is one. */
    sourceOf(context: BuildContext, path: string): string | undefined
    /** The files, with those headers among them. */
    added(context: BuildContext): Files
  }
  /** Puts a whole build's diagnostics in terms of this kind's sources. */
  explain?(diagnostics: readonly Diagnostic[]): readonly Diagnostic[]
}
