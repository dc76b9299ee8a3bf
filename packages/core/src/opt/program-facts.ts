import type { Immediate, IrFunction, IrGlobal, IrModule } from '../ir/ir.ts'
import { constant, sameValue } from '../ir/values.ts'
import { gather } from '../source/lists.ts'
import { contains } from '../source/ranges.ts'
import { sameData } from '../source/same-data.ts'
import { componentsOf, reachableFrom } from './call-graph.ts'
import { callsBack, findEntryPoints, type Surroundings } from './entry-points.ts'
import type { Facts, FunctionFacts, PlatformFacts, VariableFacts } from './facts.ts'
import { isSetjmp } from './inline.ts'
import type { CallSite, Summary } from './summary.ts'
import { callWaits, loopWaits, observes } from './waiting-loops.ts'
import { chooseZeroPageVariables } from './zero-page-variables.ts'

export interface ProgramFacts extends Facts {
  /** The functions in use, in groups that call each other, each group after all that it calls. */
  readonly components: readonly (readonly string[])[]
  /** The functions and stand-ins that a function's calls may enter. */
  callees(name: string): readonly string[]
  /** The same, without going through foreign code. */
  directCallees(name: string): readonly string[]
  /** The functions and variables that must be kept though no code names them. */
  readonly roots: ReadonlySet<string>
  /** The functions whose summaries with safe points were looked at. */
  readonly withSafePoints: ReadonlySet<string>
}

/** Stand-ins in the call graph for whatever a pointer may point to, and for all foreign code. */
export const byPointer = '(pointer)'
const foreign = '(foreign)'
const none = [] as const

/** Whether an argument is the address of something that may change with no write by the function that gets it. */
function mayBeChip(argument: Immediate | undefined, { io, bankWindows, sharedRam }: PlatformFacts): boolean {
  if (argument?.op !== 'const' || argument.width !== 2) return false
  return [io, bankWindows, sharedRam].some((ranges) => ranges.some((range) => contains(range, argument.value)))
}

/** Such a constant must stay in plain sight, or what is read through it would not count as volatile. */
function holdsChipAddress({ size, bytes }: IrGlobal, platform: PlatformFacts): boolean {
  return size === 2 && !!bytes && mayBeChip(constant(bytes[0] + 256 * bytes[1], 2), platform)
}

function fits({ convention, widths, result }: CallSite, { signature }: IrFunction): boolean {
  return convention === signature.convention && result === signature.result && sameData(widths, signature.parameters)
}

/** Analyses the call graph: what can be re-entered, what an interrupt can reach, and what waits. */
export function analyseProgram(
  module: IrModule,
  summaries: ReadonlyMap<string, Summary>,
  surroundings: Surroundings | undefined,
  zeroPageForVariables: number,
  platform: PlatformFacts,
): ProgramFacts {
  const current = new Map(summaries)
  const revisedNames = new Set<string>()
  for (;;) {
    const facts = analyse(module, current, surroundings, zeroPageForVariables, platform)
    const revisedBefore = revisedNames.size
    for (const [name, { withSafePoints }] of current) {
      if (!withSafePoints || !facts.function(name)?.hasSafePoints) continue
      current.set(name, withSafePoints())
      revisedNames.add(name)
    }
    if (revisedNames.size === revisedBefore) return { ...facts, withSafePoints: revisedNames }
  }
}

function analyse(
  module: IrModule,
  summaries: ReadonlyMap<string, Summary>,
  surroundings: Surroundings | undefined,
  zeroPageForVariables: number,
  platform: PlatformFacts,
): Omit<ProgramFacts, 'withSafePoints'> {
  const { used, named, placed, wrapped, exposed, handlers } = findEntryPoints(module, summaries, surroundings, platform)
  const names = [...module.functions.keys()].filter((name) => used.has(name))
  const isLibrary = (name: string) =>
    surroundings ? !surroundings.foreignExports.has(name) : (module.externals.get(name)?.system ?? false)
  const nodeFor = (callee: string | undefined): string | undefined => {
    if (callee === undefined || callsBack(callee, platform) || module.globals.has(callee)) {
      return callee !== undefined && module.functions.has(callee) ? callee : byPointer
    }
    if (module.functions.has(callee)) return callee
    if (!isLibrary(callee)) return foreign
    // What neither the program nor a system header supplies may be the cfg's name for a placed function.
    return placed.size > 0 && !module.externals.get(callee)?.system ? byPointer : undefined
  }

  const calledByName = new Set(gather(names, (name) => summaries.get(name)?.sites).map(({ callee }) => callee))
  const isOnlyPlaced = (name: string) => placed.has(name) && !calledByName.has(name) && !wrapped.has(name)
  const edges = new Map<string, string[]>([
    [byPointer, [...names.filter((name) => exposed.has(name) || placed.has(name)), ...(surroundings ? [] : [foreign])]],
    [
      foreign,
      names.filter(
        (name) =>
          name !== '_main' &&
          (surroundings ? handlers.has(name) || isOnlyPlaced(name) : named.has(name) || exposed.has(name)),
      ),
    ],
  ])
  const sitesOf = new Map<string, CallSite[]>(names.map((name) => [name, []]))
  for (const name of names) {
    const { sites, namedInAssembly } = summaries.get(name) as Summary
    const nodes = sites.map(({ callee }) => nodeFor(callee)).filter((node) => node !== undefined)
    edges.set(name, [...new Set([...nodes, ...[...namedInAssembly].filter((it) => module.functions.has(it))])])
    for (const site of sites) sitesOf.get(site.callee ?? '')?.push(site)
  }
  const callees = (name: string) => edges.get(name) ?? []
  const components = componentsOf([...names, byPointer], callees)
  const componentOf = new Map<string, string[]>()
  for (const component of components) for (const name of component) componentOf.set(name, component)

  // A handler has frames of its own, so the search for who reaches a function does not go through foreign code.
  const direct = (name: string) => (name === foreign ? [] : callees(name))
  const entries = names.filter((name) => handlers.has(name) || named.has(name))
  const contexts = new Map<string, string[]>(names.map((name) => [name, []]))
  const reachedByHandlers = reachableFrom(handlers, direct)
  for (const entry of surroundings ? entries : handlers)
    for (const it of reachableFrom(entry === '_main' ? [entry, ...placed] : [entry], direct))
      contexts.get(it)?.push(entry)
  // The other entries of a lone unit may all be called by one main program.
  const exports = surroundings ? [] : entries.filter((name) => !handlers.has(name))
  for (const it of reachableFrom(exports, direct)) contexts.get(it)?.push(foreign)
  const isVisible = (fn: IrFunction) =>
    named.has(fn.name) ||
    exposed.has(fn.name) ||
    placed.has(fn.name) ||
    wrapped.has(fn.name) ||
    fn.signature.convention === 'variadic' ||
    (componentOf.get(fn.name)?.length ?? 0) > 1 ||
    (sitesOf.get(fn.name) ?? []).some((site) => !fits(site, fn))
  const visible = new Set(names.filter((name) => isVisible(module.functions.get(name) as IrFunction)))
  const keepsRegisterBank = reachableFrom(
    [...visible].filter((name) => name !== '_main' || sitesOf.get(name)?.length),
    direct,
  )

  const handlerSummaries = [...reachedByHandlers].flatMap((name) => summaries.get(name) ?? [])
  const handlersWrite = new Set(gather(handlerSummaries, ({ writes }) => writes))
  const handlersRead = new Set(gather(handlerSummaries, ({ references }) => references))
  const handlersWriteByPointer = handlerSummaries.some(({ writesByPointer }) => writesByPointer)
  const isPrivate = (symbol: string) => !named.has(symbol) && !exposed.has(symbol) && !handlersRead.has(symbol)
  const startsOnce = sitesOf.get('_main')?.length === 0 && !exposed.has('_main')
  const inUse = names.map((name) => summaries.get(name) as Summary)
  const writtenByName = new Set(gather(inUse, ({ writes }) => writes))
  const cleared = chooseZeroPageVariables(module, inUse, startsOnce ? zeroPageForVariables : 0, isPrivate)
  const variables = new Map<string, VariableFacts>()
  const variable = (symbol: string): VariableFacts => {
    let facts = variables.get(symbol)
    if (facts) return facts
    const global = module.globals.get(symbol)
    const outside = !global || named.has(symbol)
    const isExposed = outside || exposed.has(symbol)
    const written = outside || !surroundings || handlersWrite.has(symbol) || (isExposed && handlersWriteByPointer)
    // Constant data in a segment of its own may be overlaid or banked.
    const isReadOnly = global?.constant && global.segment === 'RODATA'
    // RODATA is RAM on most of these computers, and cc65 reads it afresh, so programs do write to it.
    const isConstant = isReadOnly && !writtenByName.has(symbol) && (!isExposed || holdsChipAddress(global, platform))
    facts = {
      size: global?.size,
      constant: isConstant ? { bytes: global.bytes, relocations: global.relocations } : undefined,
      exposed: isExposed || handlersRead.has(symbol),
      shared: isReadOnly ? handlersWrite.has(symbol) : written,
      zeroPage: (global ?? module.externals.get(symbol))?.zeroPage || cleared.some((it) => it.symbol === symbol),
    }
    variables.set(symbol, facts)
    return facts
  }

  const behaviours = new Map(names.map((name) => [name, { waits: false, observes: false }]))
  const knowledge = { platform, variable, isLibrary, function: (name: string) => behaviours.get(name) }
  const pointedTo = new Set(callees(byPointer))
  let aPointerWaits = false
  for (const component of components) {
    for (const name of component.length > 1 ? [...component, ...component] : component) {
      const summary = summaries.get(name)
      const behaviour = behaviours.get(name)
      if (!summary || !behaviour) continue
      behaviour.observes = observes(summary, knowledge)
      behaviour.waits =
        !!surroundings &&
        (summary.calls.some((call) => callWaits(call, knowledge)) ||
          summary.loops.some((loop) => loopWaits(loop, knowledge)) ||
          (aPointerWaits && callees(name).includes(byPointer)))
      aPointerWaits ||= behaviour.waits && pointedTo.has(name)
    }
  }

  const callsSetjmp = (name: string) => summaries.get(name)?.sites.some(({ callee }) => callee && isSetjmp(callee))
  const callingSetjmp = new Set(names.filter(callsSetjmp).map((name) => componentOf.get(name)))
  const functions = new Map<string, FunctionFacts>()
  for (const [name, behaviour] of behaviours) {
    const sites = sitesOf.get(name) ?? []
    const context = contexts.get(name) ?? []
    const reentry = (componentOf.get(name)?.length ?? 0) > 1 ? 'other' : callees(name).includes(name) ? 'self' : 'none'
    const staysForever = (entry: string) => entry === '_main' || summaries.get(entry)?.returns === false
    const constants = visible.has(name) ? [] : (sites[0]?.constants ?? [])
    functions.set(name, {
      waits: behaviour.waits,
      observes: behaviour.observes,
      clears: name === '_main' ? cleared : none,
      visible: visible.has(name),
      addressTaken: exposed.has(name) || placed.has(name) || wrapped.has(name) || (named.has(name) && name !== '_main'),
      interrupt: handlers.has(name) && !staysForever(name),
      interruptOnly: reachedByHandlers.has(name) && !context.some(staysForever),
      reentry,
      unwinds: reentry === 'other' && callingSetjmp.has(componentOf.get(name)),
      context: surroundings ? context.join() : name,
      interruptible: context.length > 1,
      ownsRegisterBank: !keepsRegisterBank.has(name),
      hasSafePoints: behaviour.waits && reentry === 'none' && context.length === 1 && staysForever(context[0]),
      calledOnce: sites.length === 1 && !visible.has(name),
      byteArguments: constants.map((_, index) => sites.every(({ bytes }) => bytes[index])),
      chipArguments: (sites[0]?.constants ?? []).map((_, index) =>
        sites.some((it) => mayBeChip(it.constants[index], platform)),
      ),
      constantArguments: constants.map((first, index) =>
        first && sites.every(({ constants: { [index]: other } }) => other && sameValue(first, other))
          ? first
          : undefined,
      ),
    })
  }

  const namedByNode = new Map<string, ReadonlySet<string>>()
  const namedBelow = (node: string) => {
    const symbols =
      namedByNode.get(node) ?? new Set(gather(reachableFrom([node], callees), (it) => summaries.get(it)?.references))
    namedByNode.set(node, symbols)
    return symbols
  }

  const keptVariables = [...module.globals.values()].filter(({ name, constant }) => used.has(name) && !constant)
  return {
    platform,
    components,
    callees,
    directCallees: direct,
    roots: new Set([...named, ...placed, ...keptVariables.map(({ name }) => name)]),
    variable,
    isLibrary,
    function: (name) => functions.get(name),
    reaches(callee, symbol) {
      const node = nodeFor(callee)
      return node !== undefined && namedBelow(node).has(symbol)
    },
    reenters(caller, callee) {
      const node = nodeFor(callee)
      return node !== undefined && componentOf.get(node) === componentOf.get(caller)
    },
  }
}
