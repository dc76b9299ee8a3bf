/** The Prog8 front end. It makes the typed tree of the C front end, which lowers it to IR. */
import type { CompiledUnit } from '../c/compile.ts'
import { runStage } from '../c/failure.ts'
import { emptyModule } from '../c/lower/module.ts'
import { lowerUnit } from '../c/lower/unit.ts'
import type { Diagnostics } from '../source/diagnostics.ts'
import type { SourceFile, Span } from '../source/source-file.ts'
import { emitScope, isAssemblyOnly } from './assembly.ts'
import { callSub, routineOf, signatureOf } from './calls.ts'
import { attempt, fail } from './failure.ts'
import { layOut, machineOf } from './layout.ts'
import { type Prog8Options, readModules } from './modules.ts'
import { type AssemblyText, Program, Routine } from './program.ts'
import { declareBlocks, member, type Scope, type Sub } from './scopes.ts'
import { settleLocals } from './subroutines.ts'
import { done, functionBody, functionType, newEntity } from './tree.ts'
import { contextOf, storageOf, structOf } from './variables.ts'

export interface CompiledProg8 extends CompiledUnit {
  /** For our assembler: each line, with the place that it comes from. */
  readonly assembly: readonly AssemblyText[]
  /** The lines of its cfg. Absent if it has no `main.start`, and so is part of a program in C. */
  readonly config?: readonly AssemblyText[]
  /** Each `%breakpoint`. */
  readonly breakpoints?: readonly Span[]
}

/** The program's own scopes are checked in full. Of the library, only what they use is translated. */
function visit(program: Program, scope: Scope): void {
  const isKept = scope.block?.options.has('force_output') || scope.block?.address !== undefined
  for (const name of scope.names.keys()) {
    const declared = scope.names.get(name)
    const isOwn = !!declared && !program.moduleAt(declared.span)?.isLibrary
    attempt(program.diagnostics, () => {
      if (declared?.kind === 'block') {
        if (isOwn || declared.inner.data.length > 0) emitScope(program, declared.inner)
        visit(program, declared.inner)
      } else if (!isOwn) return
      else if (declared.kind === 'alias') member(scope, name)
      else if (declared.kind === 'struct') structOf(program, declared)
      else if (declared.kind === 'variable') storageOf(program, declared)
      else if (declared.kind === 'sub') {
        const { form } = declared.declaration
        signatureOf(program, declared)
        if (form === 'sub' && !isAssemblyOnly(declared)) {
          const { entity } = routineOf(program, declared)
          if (isKept || (!scope.sub && !declared.private)) program.export(entity)
          emitScope(program, declared.inner)
        } else if (isKept && form !== 'extsub') emitScope(program, declared.inner)
        visit(program, declared.inner)
      }
    })
  }
}

function startOf({ root }: Program): Sub | undefined {
  const main = member(root, 'main')
  if (main?.kind !== 'block') return undefined
  const start = member(main.inner, 'start')
  if (start?.kind !== 'sub') return fail(main.span, "the block 'main' needs a 'sub start()'")
  const { parameters, results } = start.declaration
  return parameters.length + results.length > 0
    ? fail(start.span, "'start' can have no parameters and no result")
    : start
}

function callsOfMain(program: Program, start: Sub) {
  const context = contextOf(program, start.scope)
  const callOf = (sub: Sub) => callSub(context, sub, [], start.span).steps.map(done)
  return {
    before: program.hasOption('no_sysinit') ? [] : callOf(program.library('p8_sys_startup', 'init_system')),
    after: callOf(start),
  }
}

function translate(file: SourceFile, options: Prog8Options, span: Span, diagnostics: Diagnostics) {
  const machine = machineOf(options.target, span)
  const sources = readModules(file, options, diagnostics)
  if (diagnostics.failed) return undefined
  const root = declareBlocks(sources.modules.values(), diagnostics)
  if (diagnostics.failed) return undefined
  const main = newEntity('main', functionType([], undefined, span), span, { storage: 'external', segment: 'CODE' })
  const program = new Program(options, sources, root, new Routine(main), diagnostics)
  const start = startOf(program)
  if (!start && options.isEntry) fail(span, "a program needs a block 'main' with a 'sub start()'")
  visit(program, root)
  const calls = start && callsOfMain(program, start)
  program.finishPending()
  if (diagnostics.failed) return undefined
  settleLocals(program)
  const layout = start && layOut(program, machine, start.span)
  if (calls) {
    main.span = start.span
    main.body = functionBody(
      main,
      [],
      [...calls.before, ...program.startUp, ...calls.after],
      start.span,
      program.main.hasAssembly,
    )
    program.entities.push(main)
  } else {
    const needsStart = program.startUp[0] ?? [...program.zeroPage].find(([, isRequired]) => isRequired)?.[0]
    if (needsStart) fail(needsStart.span, "this is not supported in a module that has no 'main.start'")
  }
  const definitions = program.entities.filter(({ storage }) => storage !== 'automatic')
  const zeroPageSegments = new Set(definitions.flatMap((it) => (it.zeroPage ? (it.segment ?? []) : [])))
  const unit = { definitions, linked: program.exported, stringSegment: 'RODATA', zeroPageSegments }
  const imports = [...program.imported].map(({ symbol, zeroPage }) => `.import${zeroPage ? 'zp' : ''} ${symbol}`)
  const head = [
    '.include "zeropage.inc"',
    '.macpack longbranch',
    '.global _exit, __MAIN_START__, p8_end',
    ...imports,
    ...(layout?.start ?? []),
  ]
  const assembly = [...head.map((text) => ({ text, span })), ...program.assembly.flat()]
  return {
    module: lowerUnit(unit, options.unitName, diagnostics),
    includes: [],
    links: sources.links,
    assembly,
    config: layout?.config,
    breakpoints: program.breakpoints,
  }
}

export function compileProg8(file: SourceFile, options: Prog8Options, diagnostics: Diagnostics): CompiledProg8 {
  const span = { file, start: 0, end: 0 }
  let compiled: CompiledProg8 | undefined
  runStage(
    diagnostics,
    () => span,
    () => {
      compiled = attempt(diagnostics, () => translate(file, options, span, diagnostics))
    },
  )
  return compiled ?? { module: emptyModule(options.unitName), includes: [], links: [], assembly: [] }
}
