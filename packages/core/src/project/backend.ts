/** From IR modules to one object: analyses the program, then compiles each function after those that it calls. */

import { mostSpareZeroPage } from '../codegen/cells.ts'
import { generate, type TracedCode } from '../codegen/generate.ts'
import type { Piece } from '../codegen/lines.ts'
import { type Compiled, gatherPieces } from '../codegen/pieces.ts'
import { writeAssembly } from '../codegen/write-assembly.ts'
import { writeObject } from '../codegen/write-object.ts'
import { instructionsOf } from '../ir/graph.ts'
import type { IrFunction, IrGlobal, IrModule } from '../ir/ir.ts'
import { mergeModules } from '../ir/merge.ts'
import { sameFunction } from '../ir/same-function.ts'
import type { ObjectFile } from '../object/object-file.ts'
import { reachableFrom } from '../opt/call-graph.ts'
import { type Callees, calleesFrom } from '../opt/callees.ts'
import type { Facts } from '../opt/facts.ts'
import { type Observer, type Optimised, optimise, type Prepared, prepare } from '../opt/pipeline.ts'
import { Diagnostics } from '../source/diagnostics.ts'
import { gather } from '../source/lists.ts'
import { sameData } from '../source/same-data.ts'
import { BackendCache } from './backend-cache.ts'
import type { BackendOptions } from './backend-options.ts'
import { libraryConvention } from './library-clobbers.ts'
import { tracedModule } from './traced-modules.ts'

export interface CompiledModules {
  readonly object: ObjectFile
  readonly modules: readonly IrModule[]
  readonly pieces: readonly Piece[]
  assembly(): string
  codeOf(name: string): TracedCode | undefined
}

const retracers = new WeakMap<ObjectFile, () => CompiledModules>()

/** Compiles again what made `object`, traced for a debugger. Nothing for an object that is not the compiler's. */
export function retrace(object: ObjectFile): CompiledModules | undefined {
  return retracers.get(object)?.()
}

/** Made here, so that it keeps no more of a build alive than its inputs. */
function retracer(modules: readonly IrModule[], { checkpoint: _, ...options }: BackendOptions): () => CompiledModules {
  return () =>
    compileModules(modules.map(tracedModule), { ...options, cache: options.cache?.traced }, new Diagnostics())
}

interface Version extends Optimised {
  readonly version: number
  /** The symbols that it still names, after inlining. */
  readonly references: readonly string[]
}

function prepareAll(
  { functions }: IrModule,
  cache: BackendCache | undefined,
  observer?: Observer,
): Map<string, Prepared> {
  const prepareOne = (fn: IrFunction): Prepared => {
    if (!cache) return prepare(fn, observer)
    let entry = cache.prepared.get(fn.name)
    if (entry?.latest === fn) return entry.result
    if (!entry || cache.isTraced || !sameFunction(entry.latest, fn))
      entry = { latest: fn, result: prepare(fn, observer) }
    entry.latest = fn
    cache.prepared.set(fn.name, entry)
    return entry.result
  }
  for (const name of cache?.prepared.keys() ?? []) if (!functions.has(name)) cache?.prepared.delete(name)
  return new Map([...functions].map(([name, fn]) => [name, prepareOne(fn)]))
}

function referencesOf(fn: IrFunction): string[] {
  const symbols = new Set<string>()
  for (const instruction of instructionsOf(fn)) {
    for (const operand of instruction.operands) if (operand.op === 'global') symbols.add(operand.symbol)
  }
  return [...symbols]
}

function sameResult(a: Optimised, b: Optimised): boolean {
  return sameFunction(a.body, b.body) && sameData([a.locals, a.points], [b.locals, b.points])
}

/** Made here, where no build is in scope for a cached result to keep alive. */
function factsThrough({ memo }: BackendCache, platform: Facts['platform']): Facts {
  return {
    platform,
    variable: memo.ask('variable'),
    function: memo.ask('function'),
    isLibrary: memo.ask('isLibrary'),
    reenters: memo.ask('reenters'),
    reaches: memo.ask('reaches'),
  }
}

export function compileModules(
  modules: readonly IrModule[],
  options: BackendOptions,
  diagnostics: Diagnostics,
): CompiledModules {
  const { wholeProgram, checkpoint, platform, cache = new BackendCache() } = options
  const observer: Observer = (fn, pass) => {
    checkpoint?.()
    options.observer?.(fn, pass)
  }
  const { memo } = cache
  const goalOf = ({ optimise: level = options.optimise }: Partial<IrFunction>) => (level === 'none' ? undefined : level)
  const isCmos = options.cpu === '65C02'
  const merged = mergeModules(modules, diagnostics)
  const prepared = prepareAll(merged, options.cache, observer)
  const zeroPageForVariables = goalOf({}) && wholeProgram ? wholeProgram.spareZeroPage - mostSpareZeroPage : 0
  const program = cache.analysis.analyse({
    module: merged,
    prepared,
    surroundings: wholeProgram,
    zeroPageForVariables,
    platform,
  })
  const module = { ...merged, globals: new Map(merged.globals) }
  for (const { symbol } of program.function('_main')?.clears ?? []) {
    module.globals.set(symbol, { ...(module.globals.get(symbol) as IrGlobal), segment: 'ZEROPAGE', zeroPage: true })
  }
  const order = gather(program.components, (it) => it).filter((name) => prepared.has(name))

  const optimised = new Map<string, Version>()
  const compiled = new Map<string, Compiled>()
  const facts = factsThrough(cache, platform)
  const finished = calleesFrom((name) => optimised.get(name)?.body)
  const bodyVersion = memo.ask('bodyVersion')
  const callees: Callees = {
    body: (name, mostCost) => (bodyVersion(name, mostCost) === undefined ? undefined : optimised.get(name)?.body),
    returningByte: memo.ask('returningByte'),
  }
  const compile = (name: string): Compiled => {
    const known = compiled.get(name)
    if (known) return known
    const fn = optimised.get(name) as Version
    const work = () => ({
      locals: fn.locals,
      points: fn.points,
      ...generate(fn, memo.ask('convention'), {
        goal: goalOf(fn.body),
        isCmos,
        observer,
        checkpoint,
        spareZeroPage: memo.ask('spareZeroPage')(),
      }),
    })
    const result = memo.get(`code ${name}`, fn, work)
    compiled.set(name, result)
    return result
  }
  const library = wholeProgram?.library
  const isReplaced = (name: string) =>
    module.functions.has(name) || module.globals.has(name) || !program.isLibrary(name)
  memo.begin({
    ...program,
    bodyVersion: (name, mostCost) => finished.body(name, mostCost) && optimised.get(name)?.version,
    returningByte: finished.returningByte,
    convention: (name) =>
      optimised.has(name) ? compile(name).convention : library && libraryConvention(library, name, isReplaced),
    spareZeroPage: () => wholeProgram?.spareZeroPage ?? 0,
  })

  for (const name of order) {
    const input = prepared.get(name) as Prepared
    const work = (last: Version | undefined): Version => {
      const result = optimise(input, facts, callees, goalOf(input.source), observer)
      // Where the body comes out the same, nothing that depends on it is redone.
      if (last && !cache.isTraced && sameResult(last, result)) return last
      return { ...result, version: cache.versions++, references: referencesOf(result.body) }
    }
    optimised.set(name, memo.get(`body ${name}`, input, work))
  }
  const needed = reachableFrom(
    program.roots,
    (name) => optimised.get(name)?.references ?? module.globals.get(name)?.relocations.map((it) => it.symbol) ?? [],
  )
  for (const name of order) if (needed.has(name)) compile(name)
  const pieces = gatherPieces(module, program, compile)
  memo.retain((key) => optimised.has(key.slice(key.indexOf(' ') + 1)))
  const outlines = modules.flatMap(({ outline }) => outline ?? [])
  const object = { ...writeObject(pieces, module, diagnostics), outlines }
  retracers.set(object, retracer(modules, options))
  const codeOf = (name: string) => compiled.get(name)?.traced
  return { object, modules, pieces, assembly: () => writeAssembly(pieces, module), codeOf }
}
