/** A binary with its project: the one caller of the disassembler's parts. */

import { crc32 } from '../formats/crc32.ts'
import { FormatError } from '../formats/format-error.ts'
import type { Computer } from '../machine/computer.ts'
import { installation } from '../project/installation.ts'
import type { Diagnostics } from '../source/diagnostics.ts'
import { baseNameOf, directoryOf, type Files, readSource } from '../source/files.ts'
import { findFile } from '../source/find-file.ts'
import { decodeSource, type SourceFile } from '../source/source-file.ts'
import { type Analysis, analyse } from './analysis/analyse.ts'
import { executedOffsets } from './analysis/executed.ts'
import { findIdioms } from './analysis/idioms.ts'
import type { Extension } from './extensions.ts'
import { type Drawn, draw } from './output/pictures.ts'
import { type Dis65, parseDis65, readAnnotations, writeDis65 } from './project/dis65.ts'
import { applyEdit, type Edit } from './project/edits.ts'
import { type Beginning, newProject, platforms } from './project/new-project.ts'
import { type PlatformSymbol, readSym65, readViceLabels } from './project/symbol-files.ts'

export interface DisassemblyOptions extends Omit<Beginning, 'isPrg'> {
  /** By default, the binary's own path with `.dis65` added. Without that file, the options of `Beginning` make a project. */
  readonly projectPath?: string
  /** Searched for the project's `RT:` symbol files before our own are used. */
  readonly symbolFolders?: readonly string[]
  readonly extensions?: readonly Extension[]
}

const largestBinary = 0x1000000
const mostRounds = 8

/** A path that stays inside the output's folder, is not that of a source, and can be given to every assembler. */
const isSafeInclude = (path: string) =>
  /^(\w[\w.+-]*\/)*\w[\w.+-]*$/.test(path) && !/\.(s|asm|a|c|h|cfg|dis65|sym65|html?|[cm]?[jt]s|json)$/i.test(path)

/** Throws a `FormatError` for a binary or a project that cannot be read. What can be passed over is a warning. */
export class Disassembly {
  readonly projectPath: string
  readonly bytes: Uint8Array
  analysis!: Analysis
  /** Of the latest analysis. */
  private warnings: string[] = []
  private project: Dis65
  private readonly platform: PlatformSymbol[][]
  private readonly extensions: readonly Extension[]

  constructor(files: Files, path: string, options: DisassemblyOptions, diagnostics: Diagnostics) {
    const bytes = files.read(path)
    if (!bytes?.length) throw new FormatError(bytes ? `${path} is empty` : `cannot find the file ${path}`)
    if (bytes.length > largestBinary) throw new FormatError(`${path} is larger than 16 MB`)
    this.bytes = Uint8Array.from(bytes)
    this.projectPath = options.projectPath ?? `${path}.dis65`
    this.extensions = options.extensions ?? []
    const saved = readSource(files, this.projectPath)
    const warn = (message: string) => diagnostics.warning(undefined, `${this.projectPath}: ${message}`)
    const isPrg = options.address === undefined && /\.prg$/i.test(path)
    this.project = saved ? this.naming(() => parseDis65(saved.text)) : newProject(this.bytes, { ...options, isPrg })
    const { symbolFiles, scripts } = this.naming(() => readAnnotations(this.project, this.bytes, () => {}))
    if ((this.project.FileDataCrc32 | 0) !== crc32(bytes))
      warn('FileDataCrc32 is not that of the binary, which may have changed')
    const found = symbolFiles.flatMap((identifier) => {
      const sources = this.symbolFiles(files, identifier, options)
      if (sources.length === 0) warn(`cannot find the symbol file ${identifier}`)
      return sources
    })
    this.platform = [...new Map(found.map((file) => [file.path, file])).values()].map((file) =>
      readSym65(file, diagnostics),
    )
    for (const script of scripts)
      warn(`the script ${script} cannot run here${/StdInline/.test(script) ? ', but its label prefixes work' : ''}`)
    this.analyse()
    if (!saved) this.followIdioms()
    for (const message of this.warnings) warn(message)
  }

  /** The project, as a `.dis65` file. */
  get projectText(): string {
    return writeDis65(this.project)
  }

  /** By offset. */
  get pictures(): Map<number, Drawn[]> {
    const { pictures, picturesByTag } = this.analysis.annotations
    return new Map(
      [...pictures].map(([offset, set]) => [offset, set.flatMap((it) => draw(it, picturesByTag, this.bytes) ?? [])]),
    )
  }

  /** All of them, or else it throws and makes none. */
  edit(edits: readonly Edit[]): void {
    const before = this.project
    try {
      this.project = structuredClone(before)
      for (const edit of edits) applyEdit(this.project, edit)
      this.analyse()
    } catch (error) {
      this.project = before
      throw error
    }
  }

  /** Adds an entry point for whatever `machine` runs that tracing has not found. */
  learnFrom(machine: Computer, frames: number): void {
    const executed = executedOffsets(machine, frames, this.analysis)
    const isExecuted = new Set(executed)
    for (let round = 0; round < mostRounds; round++) {
      const { instructions } = this.analysis.layout
      const missed = executed.filter((offset) => !instructions[offset])
      // Tracing will find those that follow on from another, unless it is wrong about a branch.
      const starts = missed.filter(
        (at) => round > 0 || ![1, 2, 3].some((back) => isExecuted.has(at - back) && !instructions[at - back]),
      )
      const wanted =
        round < mostRounds - 1
          ? starts.filter((at, index) => index === 0 || at - starts[index - 1] > 3 || at < starts[index - 1])
          : missed
      if (wanted.length > 0) this.edit(wanted.map((offset) => ({ kind: 'code', offset, length: 1 })))
    }
    this.followIdioms()
  }

  /** A label for each address in the file, and a symbol for each other. A name that is in use, or a place that has one, is passed over. */
  addViceLabels(file: SourceFile, diagnostics: Diagnostics): void {
    const { regions, annotations } = this.analysis
    const from = regions.all.find(({ address }) => address !== undefined)?.offset ?? 0
    const taken = new Set<string | number>([...annotations.labels].flatMap(([offset, { name }]) => [offset, name]))
    for (const { name } of annotations.symbols) taken.add(name)
    for (const { name, address } of readViceLabels(file, diagnostics)) {
      const offset = regions.resolve(from, address)
      if (taken.has(name) || taken.has(offset ?? -1)) continue
      taken.add(name).add(offset ?? name)
      applyEdit(
        this.project,
        offset === undefined
          ? { kind: 'symbol', offset: 0, name, address }
          : { kind: 'label', offset, text: name, address },
      )
    }
    this.analyse()
  }

  private naming<Result>(read: () => Result): Result {
    try {
      return read()
    } catch (error) {
      throw error instanceof FormatError ? new FormatError(`${this.projectPath}: ${error.message}`) : error
    }
  }

  private symbolFiles(files: Files, identifier: string, { symbolFolders = [] }: DisassemblyOptions): SourceFile[] {
    const name = identifier.replace(/^\w+:/, '')
    const isOwn = identifier.startsWith('PROJ:')
    const found = findFile(
      files,
      isOwn ? baseNameOf(name) : name,
      isOwn ? [directoryOf(this.projectPath)] : symbolFolders,
    )
    if (found) return [decodeSource(found.path, found.bytes)]
    const ours = Object.values(platforms).find(({ file }) => file.test(identifier))?.symbols ?? []
    return ours.flatMap((it) => readSource(files, `${installation.symbols}/${it}.sym65`) ?? [])
  }

  private analyse(): void {
    const warnings: string[] = []
    const warn = (message: string) => void warnings.push(message)
    const annotations = readAnnotations(this.project, this.bytes, warn)
    const formats = new Map(annotations.formats)
    const paths = new Set<string>()
    for (const [offset, { kind, path = '', length }] of formats) {
      if (kind !== 'include') continue
      if (isSafeInclude(path) && !paths.has(path.toLowerCase())) {
        paths.add(path.toLowerCase())
        continue
      }
      warn(
        `OperandFormats.${offset}.Extra is not a new, plain path inside the output's folder, so the bytes are written out`,
      )
      formats.set(offset, { kind: 'dense', length })
    }
    this.analysis = analyse(
      this.bytes,
      { ...annotations, formats },
      { platform: this.platform, extensions: this.extensions, warn },
    )
    this.warnings = warnings
  }

  /** What each round finds may hold more. */
  private followIdioms(): void {
    for (let round = 0, edits = findIdioms(this.analysis); round < mostRounds && edits.length > 0; round++) {
      this.edit(edits)
      edits = findIdioms(this.analysis)
    }
  }
}
