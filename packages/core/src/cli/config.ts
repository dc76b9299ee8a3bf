/** `hot65.config.js`: the options that the plugin, `hot65 build` and the test API share. */
import { spawnSync } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'
import { Module } from 'node:module'
import { dirname, resolve, sep } from 'node:path'
import { type ProgramFormat, programFormats } from '../containers/table.ts'
import type { Extension } from '../disasm/extensions.ts'
import type { ProjectOptions } from '../project/project.ts'
import { suggestion } from '../source/near-name.ts'
import { choicesOf, type FlagWords, wordsOf } from './program-flags.ts'
import { realPathOf } from './served-files.ts'
import { UsageError } from './usage-error.ts'

export const configName = 'hot65.config.js'

/** By extension: VICE's labels, and ld65's map and debug files. */
export const reportFormats = ['lbl', 'map', 'dbg'] as const

export type ReportFormat = (typeof reportFormats)[number]

/** Paths start at the folder of `hot65.config.js`, or at the bundler's root if they are passed to the plugin. */
export interface ProgramOptions
  extends Pick<ProjectOptions, 'target' | 'cfg' | 'sources' | 'define' | 'include' | 'files'> {
  /** The compiler's, such as `['-Cl', '-Oz']`. */
  readonly flags?: FlagWords
}

/** A project's options, with the flags that its `compiler` is made from. */
export type FlaggedOptions = ProjectOptions & Pick<ProgramOptions, 'flags'>

export interface Options {
  /** By default, c64. */
  readonly target?: string
  /** The containers and reports that the bundler writes for each imported program, as `<entry name>.<format>`. */
  readonly emit?: readonly (ProgramFormat | ReportFormat)[]
  /** By entry, what a program needs that its sources do not say. */
  readonly programs?: Readonly<Record<string, ProgramOptions>>
  /** For `?disasm`: functions that know what follows a call. */
  readonly disasmScripts?: readonly Extension[]
}

export interface Config {
  /** Where the paths in `options` start. */
  readonly folder: string
  readonly options: Options
}

interface Rule {
  readonly expected: string
  accepts(value: unknown): boolean
}

const isText = (value: unknown) => typeof value === 'string'
const isTable = (value: unknown): value is object => Object.prototype.toString.call(value) === '[object Object]'
const listOf = (accepts: Rule['accepts']) => (value: unknown) => Array.isArray(value) && value.every(accepts)
const isMacroValue = (value: unknown) => ['string', 'number', 'boolean'].includes(typeof value)

const targetRule: Rule = { expected: "a target's name", accepts: isText }
const pathsRule: Rule = { expected: 'a list of paths', accepts: listOf(isText) }

const optionRules: Record<keyof Options, Rule> = {
  target: targetRule,
  emit: { expected: "a list, such as ['prg', 'd64']", accepts: listOf(isText) },
  programs: { expected: "an object, such as { 'src/main.c': { cfg: 'game.cfg' } }", accepts: isTable },
  disasmScripts: { expected: 'a list of functions', accepts: listOf((it) => typeof it === 'function') },
}

const programRules: Record<keyof ProgramOptions, Rule> = {
  target: targetRule,
  cfg: { expected: 'a path', accepts: isText },
  sources: pathsRule,
  define: {
    expected: 'an object of numbers and strings, such as { LIVES: 3 }',
    accepts: (value) => isTable(value) && Object.values(value).every(isMacroValue),
  },
  include: pathsRule,
  files: pathsRule,
  flags: {
    expected: "the compiler's flags, such as ['-Cl', '-Oz']",
    accepts: (it) => isText(it) || listOf(isText)(it),
  },
}

/** Throws at the first mistake, with a message that starts with `origin`. */
export function checkOptions(options: unknown, origin = 'hot65'): asserts options is Options {
  const fail = (message: string) => new UsageError(`${origin}: ${message}`)
  const checkNames = (what: string, given: readonly string[], known: readonly string[]) => {
    const unknown = given.find((name) => !known.includes(name))
    if (unknown === undefined) return
    throw fail(`unknown ${what} '${unknown}'${suggestion(unknown, known) || `; the choices are ${known.join(', ')}`}`)
  }
  const checkTable = (table: unknown, rules: Record<string, Rule>, ofEntry = '') => {
    if (!isTable(table)) throw fail(`the options${ofEntry} must be an object`)
    checkNames(`option${ofEntry}`, Object.keys(table), Object.keys(rules))
    for (const [name, value] of Object.entries(table)) {
      if (value === undefined || value === null || rules[name].accepts(value)) continue
      throw fail(`${name}${ofEntry} must be ${rules[name].expected}`)
    }
  }
  checkTable(options, optionRules)
  const { emit, programs } = options as Options
  checkNames('format in emit', emit ?? [], [...programFormats, ...reportFormats])
  for (const [entry, program] of Object.entries(programs ?? {})) {
    checkTable(program, programRules, ` of ${entry}`)
    try {
      choicesOf(program.flags ?? [])
    } catch (error) {
      throw error instanceof UsageError ? fail(`flags of ${entry}: ${error.message}`) : error
    }
  }
}

/** A path of the options, which may be written as on Windows. */
export const fromFolder = (folder: string, path: string) =>
  resolve(folder, path.replaceAll('\\', '/')).replaceAll(sep, '/')

/** Where the file may be, nearest first: in `folder` and above it, as far as the first folder with a `package.json`. */
export function configPaths(folder: string): string[] {
  const here = resolve(folder)
  const isTop = dirname(here) === here || existsSync(resolve(here, 'package.json'))
  return [fromFolder(here, configName), ...(isTop ? [] : configPaths(dirname(here)))]
}

/** Node says where an ES module's syntax is wrong only when it prints the error itself. */
function lineOfSyntaxError(text: string): string | undefined {
  const { stderr } = spawnSync(process.execPath, ['--input-type=module', '--check'], { input: text, encoding: 'utf8' })
  return /^\[stdin\]:(\d+)/m.exec(stderr)?.[1]
}

let evaluations = 0

/**
 * `require` would keep an ES module's first text for ever, and refuse one in a package of the type `commonjs`. So this
 * takes the step of `require` that tells the two kinds apart by their syntax, under a name that is new each time.
 */
function evaluate(path: string, text: string): unknown {
  const name = `${resolve(path)}.${++evaluations}`
  const internals = Module as unknown as { _nodeModulePaths(folder: string): string[] }
  const module = new Module(name) as Module & { _compile(text: string, name: string): void }
  module.filename = name
  module.paths = internals._nodeModulePaths(dirname(name))
  try {
    module._compile(text, name)
  } catch (error) {
    const { code, message = String(error), stack = '' } = Object(error) as NodeJS.ErrnoException
    if (code === 'ERR_REQUIRE_ASYNC_MODULE')
      throw new UsageError(`${path}: top-level await cannot be used here, nor in what this file imports`)
    const line = new RegExp(`${configName}\\.${evaluations}:(\\d+)`).exec(stack)?.[1] ?? lineOfSyntaxError(text)
    throw new UsageError(`${path}${line ? `:${line}` : ''}: ${message.replaceAll(name, path)}`)
  }
  const { exports } = module
  return exports?.[Symbol.toStringTag] === 'Module' || exports?.__esModule ? exports.default : exports
}

const loaded = new Map<string, { text: string; config: Config }>()

/** The nearest `hot65.config.js` in or above `folder`. It is the same object for as long as the text is the same. */
export function loadConfig(folder: string): Config | undefined {
  const path = configPaths(folder).find((it) => existsSync(it))
  if (!path) return undefined
  const text = readFileSync(path, 'utf8')
  const known = loaded.get(path)
  if (known?.text === text) return known.config
  const options = evaluate(path, text)
  if (!isTable(options))
    throw new UsageError(`${path}: the default export must be an object, as in export default { target: 'c64' }`)
  checkOptions(options, path)
  const config = { folder: fromFolder(path, '..'), options }
  loaded.set(path, { text, config })
  return config
}

/** What `programs` says of an entry, under any path that leads to it. */
function programIn({ folder, options }: Config, entry: string): ProgramOptions | undefined {
  const programs = Object.entries(options.programs ?? {})
  const real = realPathOf(entry)
  const named = programs.find(([path]) => fromFolder(folder, path) === entry)
  return (named ?? programs.find(([path]) => realPathOf(fromFolder(folder, path)) === real))?.[1]
}

/** For a tool with no root of its own: the working directory's config if it names the entry, else the entry's nearest. */
export function configFor(entry: string, workingDirectory = process.cwd()): Config | undefined {
  const here = loadConfig(workingDirectory)
  const path = fromFolder(workingDirectory, entry)
  return here && programIn(here, path) ? here : (loadConfig(dirname(path)) ?? here)
}

/**
 * One entry's options. What is passed wins: `define` name by name, `include` by being searched first, `flags` by
 * coming last, and any other option whole. The entry and the passed paths start at `passed.root`. The result's root is the config's folder, so
 * that every tool builds the same bytes.
 */
export function projectOptionsFor(
  entry: string,
  config: Config | undefined,
  passed: FlaggedOptions = {},
): FlaggedOptions {
  const options = config ? merged(entry, config, passed) : passed
  return wordsOf(options.flags).length > 0 ? { ...options, compiler: choicesOf(options.flags ?? []) } : options
}

function merged(entry: string, config: Config, passed: FlaggedOptions): FlaggedOptions {
  const absolute = (path: string) => fromFolder(passed.root ?? '.', path)
  const inConfig = (path: string) => fromFolder(config.folder, path)
  const own = programIn(config, absolute(entry)) ?? {}
  // A cfg that is no file may be the name of one that hot65 ships.
  const cfg = passed.cfg && existsSync(absolute(passed.cfg)) ? absolute(passed.cfg) : passed.cfg
  return {
    ...passed,
    root: config.folder,
    target: passed.target ?? own.target ?? config.options.target,
    cfg: cfg || own.cfg,
    sources: passed.sources?.map(absolute) ?? own.sources?.map(inConfig),
    define: { ...own.define, ...passed.define },
    include: [...(passed.include ?? []).map(absolute), ...(own.include ?? []).map(inConfig)],
    files: passed.files?.map(absolute) ?? own.files?.map(inConfig),
    flags: (own.flags ?? passed.flags) && [...wordsOf(own.flags), ...wordsOf(passed.flags)],
  }
}
