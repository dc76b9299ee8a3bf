/** Who can get into the C, and which of them may be an interrupt. */

import type { IrModule, Signature } from '../ir/ir.ts'
import { gather } from '../source/lists.ts'
import { reachableFrom } from './call-graph.ts'
import type { PlatformFacts } from './facts.ts'
import type { CallSite, Flow, Summary } from './summary.ts'

/** What stands around the C that is being compiled. Absent for a lone unit, around which anything may stand. */
export interface Surroundings {
  /** Every name that the program's other objects or its cfg import. `_main` need not be among them. */
  readonly foreignImports: ReadonlySet<string>
  /** Every name that the program's other objects export. */
  readonly foreignExports: ReadonlySet<string>
  /** Every name that a member of a linked library imports: the program may be supplying it. */
  readonly libraryImports: ReadonlySet<string>
}

export interface EntryPoints {
  /** The functions and variables that the program needs. */
  readonly used: ReadonlySet<string>
  /** Those that foreign code can name. */
  readonly named: ReadonlySet<string>
  /** The functions that may be called at the address that their segment gives them, with no name. */
  readonly placed: ReadonlySet<string>
  /** The functions that a wrapper calls for the C. */
  readonly wrapped: ReadonlySet<string>
  /** Those whose address is held somewhere. */
  readonly exposed: ReadonlySet<string>
  /** The functions that may be interrupt handlers. */
  readonly handlers: ReadonlySet<string>
}

/** The library functions that call what they are given only while the program waits for them. */
const takingCallbacks = new Set(['_qsort', '_bsearch', '_atexit'])

/** Whether a library function calls the program's own while it runs, and keeps none to call from an interrupt. */
export function callsBack(name: string, { eventCalls }: PlatformFacts): boolean {
  return takingCallbacks.has(name) || name === '_exit' || eventCalls.some((it) => name === `_${it}`)
}

/** The patcher calls a function of this name after each patch. */
export const hookName = '_hot65_patched'

const usualSegments = new Set(['CODE', 'RODATA', 'DATA', 'BSS'])

/**
 * Of the exported functions in segments of their own, those that may be reached by their place: any that the C never
 * names, and a segment's first if a call by address could suit it. `atVector` has those that an interrupt could enter.
 */
function placedFunctions({ functions, globals }: IrModule, summaries: ReadonlyMap<string, Summary>) {
  const placed = new Set<string>()
  const atVector = new Set<string>()
  const own = [...functions.values()].filter(({ segment }) => !usualSegments.has(segment))
  if (own.length === 0) return { placed, atVector }
  const mentioned = new Set([
    ...[...summaries].flatMap(([owner, { references }]) => [...references].filter((it) => it !== owner)),
    ...[...globals.values()].flatMap(({ relocations }) => relocations.map(({ symbol }) => symbol)),
  ])
  const sites = [...summaries.values()].flatMap((summary) => summary.sites)
  const pointerCalls = argumentCountsByPointer(sites)
  const begun = new Set<string>()
  for (const { name, segment, exported, signature } of own) {
    const isFirst = !begun.has(segment)
    begun.add(segment)
    if (!exported) continue
    const { length } = signature.parameters
    if (!mentioned.has(name)) (isFirst && length === 0 ? atVector : placed).add(name)
    else if (isFirst && pointerCalls.has(length)) placed.add(name)
  }
  return { placed, atVector }
}

/** Such as `__OVERLAY1_LOAD__`. */
const isLinkersName = (symbol: string) => /^__\w+__$/.test(symbol)

function argumentCountsByPointer(sites: readonly CallSite[]): Set<number> {
  return new Set(
    sites.filter(({ callee }) => callee === undefined || isLinkersName(callee)).map(({ widths }) => widths.length),
  )
}

export function findEntryPoints(
  module: IrModule,
  summaries: ReadonlyMap<string, Summary>,
  surroundings: Surroundings | undefined,
  platform: PlatformFacts,
): EntryPoints {
  const { functions, globals } = module
  const definitions = [...functions.values(), ...globals.values()]
  const isImported = (name: string) =>
    !surroundings ||
    name === '_main' ||
    name === hookName ||
    surroundings.foreignImports.has(name) ||
    surroundings.libraryImports.has(name)
  const named = new Set(definitions.filter((it) => it.exported && isImported(it.name)).map(({ name }) => name))
  // What has a segment of its own may be used by its place alone: sprite data, a driver's jump table.
  for (const { name, segment } of globals.values()) if (!usualSegments.has(segment)) named.add(name)
  const { placed, atVector } = placedFunctions(module, summaries)
  for (const name of atVector) named.add(name)
  const variables = [...globals.values()].filter((it) => it.exported && !it.constant).map(({ name }) => name)
  const used = reachableFrom(
    [...named, ...placed, ...variables],
    (name) => summaries.get(name)?.references ?? globals.get(name)?.relocations.map(({ symbol }) => symbol) ?? [],
  )

  const exposed = new Set<string>()
  const escaped = new Set<string>()
  const wrapped = new Set<string>()
  const flows: (Flow & { readonly owner: string })[] = []
  let copiesVector = false
  for (const owner of used) {
    const summary = summaries.get(owner)
    const wraps = functions.get(owner)?.wraps
    if (wraps) wrapped.add(wraps)
    for (const symbol of summary?.exposes ?? []) if (symbol !== wraps) exposed.add(symbol)
    for (const symbol of summary?.namedInAssembly ?? [])
      if (symbol !== wraps) for (const set of [named, escaped]) set.add(symbol)
    for (const flow of summary?.flows ?? []) {
      if (typeof flow.source === 'number' || functions.has(flow.source))
        flows.push({ owner, source: flow.source, sink: flow.sink })
    }
    copiesVector ||= platform.vectors.some((vector) => summary?.wordTargets.has(vector))
    for (const { symbol, part } of globals.get(owner)?.relocations ?? []) {
      exposed.add(symbol)
      flows.push({
        owner,
        source: symbol,
        sink: part === 'whole' ? { kind: 'variable', symbol: owner } : { kind: 'machine' },
      })
    }
  }

  const escapes = ({ sink }: Flow) => {
    if (sink.kind === 'machine') return true
    if (sink.kind === 'variable') return !!surroundings && (named.has(sink.symbol) || !globals.has(sink.symbol))
    return functions.has(sink.callee) ? escaped.has(`${sink.callee} ${sink.index}`) : !callsBack(sink.callee, platform)
  }
  for (let count = -1; count !== escaped.size; ) {
    count = escaped.size
    for (const flow of flows) {
      if (escapes(flow)) escaped.add(typeof flow.source === 'number' ? `${flow.owner} ${flow.source}` : flow.source)
    }
  }

  // An address that no call in the C could use is there for something else to call.
  const sites = gather(used, (name) => summaries.get(name)?.sites)
  const pointerCalls = argumentCountsByPointer(sites)
  const passesCallbacks = sites.some(({ callee }) => callee !== undefined && takingCallbacks.has(callee))
  const isForOthers = (name: string, { parameters, convention }: Signature) =>
    exposed.has(name) && !passesCallbacks && convention !== 'variadic' && !pointerCalls.has(parameters.length)

  const handlers = new Set<string>()
  for (const { name, signature, interrupt } of functions.values()) {
    if (!used.has(name) || name === '_main') continue
    const fitsVector = copiesVector && exposed.has(name) && signature.parameters.length === 0
    if (
      interrupt ||
      escaped.has(name) ||
      fitsVector ||
      (surroundings && (named.has(name) || isForOthers(name, signature)))
    )
      handlers.add(name)
  }
  return { used, named, placed, wrapped, exposed, handlers }
}
