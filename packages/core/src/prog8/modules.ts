/** Reads a program's modules, and gathers what their directives say of the whole. */
import type { Link } from '../c/parse/pragmas.ts'
import type { Platform } from '../platforms/table.ts'
import type { Diagnostics } from '../source/diagnostics.ts'
import { directoryOf, type Files } from '../source/files.ts'
import { type FoundFile, findFile, unlessRefused } from '../source/find-file.ts'
import { decodeSource, type SourceFile, type Span } from '../source/source-file.ts'
import { encode } from './encodings.ts'
import { attempt, fail } from './failure.ts'
import { parseModule } from './parser.ts'
import type { Module, Node, StatementOf } from './syntax.ts'

export interface Prog8Options {
  readonly files: Files
  readonly target: Platform
  readonly unitName: string
  readonly includeDirectories: readonly string[]
  /** The folder of the library's modules. */
  readonly library: string
  /** It is the file that the program is built from, so it must have a `main.start`. */
  readonly isEntry?: boolean
}

export interface LoadedModule extends Module {
  readonly isLibrary: boolean
  readonly options: Set<string>
  encoding: string
}

const choices = {
  output: ['prg', 'raw'],
  launcher: ['basic', 'none'],
  zeropage: ['kernalsafe', 'floatsafe', 'basicsafe', 'full', 'dontuse'],
}

export interface Settings {
  output?: string
  launcher?: string
  zeropage?: string
  address?: number
  memtop?: number
  readonly zpreserved: [number, number][]
  readonly zpallowed: [number, number][]
  /** Where each was last given. */
  readonly spans: Record<string, Span>
}

export interface Sources {
  readonly modules: ReadonlyMap<SourceFile, LoadedModule>
  readonly settings: Settings
  /** The C files that `%import` found. */
  readonly links: Link[]
}

const optionsAnywhere = ['no_symbol_prefixing', 'ignore_unused', 'splitarrays']
const optionsAt = {
  module: [...optionsAnywhere, 'enable_floats', 'no_sysinit'],
  block: [...optionsAnywhere, 'force_output', 'merge', 'verafxmuls'],
}

type Directive = StatementOf<'directive'>

function wordOf(node: Node): string {
  return node.kind === 'name' ? node.path.join('.') : fail(node.span, 'expected a name')
}

function valuesOf({ name, values, span }: Directive, count: number): readonly Node[] {
  return values.length === count ? values : fail(span, `%${name} takes ${count === 1 ? 'one value' : 'two values'}`)
}

export function literalOf(node: Node, most: number): number {
  if (node.kind === 'number' && node.size !== 'float' && node.value <= most) return node.value
  return fail(node.span, `expected a number from 0 to ${most}`)
}

export function optionsOf({ values }: Directive, level: keyof typeof optionsAt): string[] {
  const known = optionsAt[level]
  return values.map((node) => {
    const word = wordOf(node)
    if (known.includes(word)) return word
    return fail(node.span, `the option '${word}' is not supported in a ${level}; there are ${known.join(', ')}`)
  })
}

export function findBeside(options: Prog8Options, name: string, span: Span, more: string[] = []) {
  const folders = [directoryOf(span.file.path), ...options.includeDirectories, ...more]
  return unlessRefused(
    () => findFile(options.files, name, folders),
    (message) => fail(span, message),
  )
}

function applySetting(settings: Settings, directive: Directive): void {
  const { name, span } = directive
  const set = <Key extends keyof Settings>(key: Key, value: Settings[Key]) => {
    if (settings[key] !== undefined && settings[key] !== value) fail(span, `this contradicts an earlier %${name}`)
    settings[key] = value
  }
  if (name === 'output' || name === 'launcher' || name === 'zeropage') {
    const [node] = valuesOf(directive, 1)
    if (!choices[name].includes(wordOf(node)))
      fail(node.span, `%${name} ${wordOf(node)} is not supported; use one of ${choices[name].join(', ')}`)
    set(name, wordOf(node))
  } else if (name === 'address' || name === 'memtop')
    set(name, literalOf(valuesOf(directive, 1)[0], name === 'memtop' ? 0x10000 : 0xffff))
  else if (name === 'zpreserved' || name === 'zpallowed') {
    const [from, to] = valuesOf(directive, 2).map((node) => literalOf(node, 0xff))
    if (from > to) fail(span, 'this range ends before it starts')
    settings[name].push([from, to])
  } else fail(span, `%${name} must be inside a block`)
  settings.spans[name] = span
}

/** The library is the same in each build, so it is parsed once. */
const parsedLibrary = new Map<string, { file: SourceFile; module: Module }>()

function parseLibrary(file: SourceFile) {
  const known = parsedLibrary.get(file.path)
  const parsed = known?.file.text === file.text ? known : { file, module: parseModule(file) }
  parsedLibrary.set(file.path, parsed)
  return parsed
}

export function readModules(main: SourceFile, options: Prog8Options, diagnostics: Diagnostics): Sources {
  const modules = new Map<SourceFile, LoadedModule>()
  const settings: Settings = { zpreserved: [], zpallowed: [], spans: {} }
  const links: Link[] = []
  const seen = new Set([main.path])
  const shelves = [`${options.library}/${options.target.name}`, options.library]

  const inLibrary = (name: string): FoundFile | undefined =>
    shelves.flatMap((shelf) => {
      const path = `${shelf}/${name}.p8`
      const bytes = options.files.read(path)
      return bytes ? [{ path, bytes }] : []
    })[0]

  const importModule = (name: string, span: Span) => {
    const found = inLibrary(name) ?? findBeside(options, `${name}.p8`, span)
    if (found) {
      if (seen.has(found.path)) return
      seen.add(found.path)
      load(decodeSource(found.path, found.bytes))
    } else if (findBeside(options, `${name}.c`, span)) links.push({ name: `${name}.c`, span })
    else
      fail(span, `there is no module '${name}': no ${name}.p8 is here or in hot65's library for ${options.target.name}`)
  }

  const load = (source: SourceFile) => {
    const isLibrary = source.path.startsWith(`${options.library}/`)
    const { file, module } = isLibrary ? parseLibrary(source) : { file: source, module: parseModule(source) }
    const loaded = { ...module, isLibrary, options: new Set<string>(), encoding: 'petscii' }
    const obey = (directive: Directive) => {
      if (directive.name === 'option') for (const option of optionsOf(directive, 'module')) loaded.options.add(option)
      else if (directive.name === 'import') {
        const [node] = valuesOf(directive, 1)
        importModule(wordOf(node), node.span)
      } else if (directive.name === 'encoding') {
        const [node] = valuesOf(directive, 1)
        loaded.encoding = wordOf(node)
        encode('', loaded.encoding, node.span)
      } else applySetting(settings, directive)
    }
    for (const directive of module.directives) attempt(diagnostics, () => obey(directive))
    modules.set(file, loaded)
  }

  importModule('syslib', { file: main, start: 0, end: 0 })
  load(main)
  return { modules, settings, links }
}
